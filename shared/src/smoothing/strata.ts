import type { Areas, AreaSource, ColumnNeed } from '../input/areas.ts';
import { withColumn } from '../input/with-column.ts';
import { sum } from '../numerics/vectors.ts';
import { responsesOf, type Specification } from '../regression/specification.ts';
import { standardiseByArea } from '../scan/read-counts.ts';
import { predictorVariesInArea, strataNeedCounts } from './messages.ts';

/** An area whose strata have no case anywhere expects none, but an exposure must have a logarithm. */
const LEAST_SHARE = 1e-12;

function checkSameInArea(rows: Areas, areas: Areas, areaOfRow: Int32Array, column: string): void {
  const [ofRows, ofAreas] = [rows, areas].map((own) =>
    own.isNumeric(column) ? own.numbers(column) : own.texts(column),
  );
  const row = areaOfRow.findIndex((area, index) => ofRows[index] !== ofAreas[area]);
  if (row >= 0) throw predictorVariesInArea(column, rows.names[row], rows.rows[row]);
}

/**
 * Selects a model's areas. Rows that are split into `strata` are added up, and the exposure becomes the
 * expected count, scaled to the total exposure. Every rate is then indirectly standardised, in its own unit.
 */
export function selectStandardised(
  source: AreaSource,
  needs: ColumnNeed[],
  specification: Specification,
  { strata = [], located }: { strata?: string[]; located: boolean },
): Areas {
  if (strata.length === 0) return source.select(needs, { located });
  const [[response], [exposure]] = [responsesOf(specification), [specification.exposure].flat()];
  const isOneCount = needs.filter(({ kind }) => kind === 'count').length === 1;
  if (exposure === undefined || !isOneCount || specification.family === 'binomial') throw strataNeedCounts();
  const labels = strata.map((column): ColumnNeed => ({ kind: 'text', column }));
  const rows = source.select([...needs, ...labels], { located, repeatedIds: true });
  const [cases, exposures] = [rows.numbers(response), rows.numbers(exposure)];
  const { areas, areaOfRow, byArea, expected } = standardiseByArea(rows, cases, exposures, strata);
  for (const { kind, column } of needs) if (kind !== 'count') checkSameInArea(rows, areas, areaOfRow, column);
  const scale = sum(exposures) / (sum(cases) || 1);
  const standardised = byArea(exposures).map((own, area) =>
    Math.max(scale * expected[area], LEAST_SHARE * own),
  );
  return withColumn(withColumn(areas, response, byArea(cases)), exposure, standardised);
}
