import jStat from 'jstat';
import type { Label, NumericLayer, Values } from '../model.ts';
import { GROUPS, intervalAt, rateOf, READINGS } from './messages.ts';

interface Named {
  name: string;
  values: Values;
}

export interface RateScale {
  per: number;
  label: Label;
  neutral?: number;
}

/** How to state cases against an exposure: as a ratio to expected cases, or per a round number of people. */
export function rateScale(cases: Named, exposure: Named, given?: number): RateScale {
  const both = [...cases.values.keys()].filter(
    (area) => cases.values[area] !== null && exposure.values[area],
  );
  const total = ({ values }: Named): number => both.reduce((sum, area) => sum + (values[area] ?? 0), 0);
  const overall = total(cases) / total(exposure);
  const per = given ?? (overall > 0.5 ? 1 : ([100, 1000].find((people) => overall * people >= 1) ?? 100_000));
  if (per !== 1) return { per, label: rateOf(cases.name, per, exposure.name) };
  const isExpected =
    overall > 0.5 && overall < 2 && both.some((area) => !Number.isInteger(exposure.values[area]));
  return { per, label: `${cases.name} ÷ ${exposure.name}`, neutral: isExpected ? 1 : undefined };
}

function scaled(values: Values, per: number, exposure: Values): Values {
  return values.map((value, area) =>
    value === null || !exposure[area] ? null : (per * value) / exposure[area],
  );
}

type Limits = (count: number, exposure: number) => [number, number];

/** Garwood (1936): the exact 95% limits of a Poisson mean are quantiles of gamma laws. */
function poissonLimits(): Limits {
  const found = new Map<number, [number, number]>();
  return (count) => {
    const limits = found.get(count) ?? [
      count > 0 ? gammaQuantile(0.025, count) : 0,
      gammaQuantile(0.975, count + 1),
    ];
    found.set(count, limits);
    return limits;
  };
}

function gammaQuantile(probability: number, shape: number): number {
  if (shape < 1000) return jStat.gamma.inv(probability, shape, 1);
  // jStat's series stops short for large shapes. Wilson and Hilferty's (1931) cube is then good to 7 digits.
  return shape * (1 - 1 / (9 * shape) + jStat.normal.inv(probability, 0, 1) / (3 * Math.sqrt(shape))) ** 3;
}

/** Wilson (1927), as counts. Unlike Poisson limits, these never exceed the number of trials. */
const binomialLimits: Limits = (count, trials) => {
  const z = jStat.normal.inv(0.975, 0, 1);
  const reach = z * Math.sqrt((count * (trials - count)) / trials + (z * z) / 4);
  const limit = (sign: number): number => ((count + (z * z) / 2 + sign * reach) * trials) / (trials + z * z);
  return [count === 0 ? 0 : limit(-1), count === trials ? trials : limit(1)];
};

/** The raw rate, with the interval that chance alone gives it. */
export function rateLayer(
  cases: Named,
  exposure: Named,
  law: 'poisson' | 'binomial' = 'poisson',
  given?: number,
): NumericLayer {
  const { per, label, neutral } = rateScale(cases, exposure, given);
  const limitsOf = law === 'poisson' ? poissonLimits() : binomialLimits;
  const limits = cases.values.map((count, area) => {
    const size = exposure.values[area];
    return count === null || !size || count < 0 || (law === 'binomial' && count > size)
      ? null
      : limitsOf(count, size);
  });
  const end = (side: number): Values =>
    scaled(
      limits.map((pair) => pair?.[side] ?? null),
      per,
      exposure.values,
    );
  return {
    kind: 'numeric',
    id: `rate:${cases.name}`,
    label,
    description: neutral ? READINGS.ratio : READINGS.rate,
    group: GROUPS.rates,
    relation: 'derived',
    neutral,
    values: scaled(cases.values, per, exposure.values),
    interval: { label: intervalAt(0.05), lower: end(0), upper: end(1) },
    details: [cases, exposure].map(({ name, values }) => ({ label: name, values })),
  };
}
