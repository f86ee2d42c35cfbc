interface Standardised {
  expected: Float64Array;
  stratumOfRow: Int32Array;
  strataCount: number;
}

export function sumByGroup(values: Float64Array, groupOf: Int32Array, groupCount: number): Float64Array {
  const sums = new Float64Array(groupCount);
  values.forEach((value, index) => (sums[groupOf[index]] += value));
  return sums;
}

/**
 * Indirect standardisation: each row's expected cases, if its stratum had the same rate in every area.
 * `labels` holds a list for each column that splits the rows, and a stratum is one combination of them.
 */
export function standardise(cases: Float64Array, exposures: Float64Array, labels: string[][]): Standardised {
  const strata = new Map<string, number>();
  const stratumOfRow = Int32Array.from(cases, (_, row) => {
    const key = JSON.stringify(labels.map((column) => column[row]));
    const stratum = strata.get(key) ?? strata.size;
    strata.set(key, stratum);
    return stratum;
  });
  const stratumCases = sumByGroup(cases, stratumOfRow, strata.size);
  const stratumExposures = sumByGroup(exposures, stratumOfRow, strata.size);
  const expected = exposures.map(
    (exposure, row) => stratumCases[stratumOfRow[row]] * (exposure / stratumExposures[stratumOfRow[row]]),
  );
  return { expected, stratumOfRow, strataCount: strata.size };
}
