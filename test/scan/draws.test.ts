import { describe, expect, it } from 'vitest';
import { chiSquareUpperTail, logGamma } from '../../shared/src/numerics/distributions.ts';
import { randomStream } from '../../shared/src/numerics/random.ts';
import { mean, standardDeviation, sum } from '../../shared/src/numerics/vectors.ts';
import { drawBinomial } from '../../shared/src/scan/monte-carlo/draw-binomial.ts';
import { CaseDrawer } from '../../shared/src/scan/monte-carlo/draw-cases.ts';

const logChoose = (n, k) => logGamma(n + 1) - logGamma(k + 1) - logGamma(n - k + 1);
const binomialMass = (n, p) => (k) => Math.exp(logChoose(n, k) + k * Math.log(p) + (n - k) * Math.log1p(-p));

/** The p-value of Pearson's test of the draws against a law, in classes that expect 100 draws or more. */
function goodnessOfFit(draws, mass) {
  const sorted = Float64Array.from(draws).sort();
  const classes = [{ observed: 0, expected: 0 }];
  for (let count = sorted[0], at = 0; at < sorted.length; count++) {
    if (classes.at(-1).expected >= 100) classes.push({ observed: 0, expected: 0 });
    for (; sorted[at] === count; at++) classes.at(-1).observed++;
    classes.at(-1).expected += sorted.length * mass(count);
  }
  classes.at(-1).expected += sorted.length - sum(classes.map(({ expected }) => expected));
  const statistic = sum(classes.map(({ observed, expected }) => (observed - expected) ** 2 / expected));
  return chiSquareUpperTail(statistic, classes.length - 1);
}

function drawMaps({ sizes, totalCases, binomial = false, dispersion = 0 }, count = 20_000) {
  const baseline = { binomial, sizes: Float64Array.from(sizes), totalSize: sum(sizes), totalCases };
  const drawer = new CaseDrawer(baseline, dispersion);
  const maps = Array.from({ length: count }, (_, replicate) => [...drawer.draw(randomStream(1, replicate))]);
  expect(maps.filter((cases) => sum(cases) !== totalCases)).toEqual([]);
  return sizes.map((_, area) => maps.map((cases) => cases[area]));
}

describe('the replicates', () => {
  it.each([
    [3, 0.2],
    [500, 0.001],
    [20, 0.49],
    [21, 0.5],
    [40, 0.93],
    [1000, 0.011],
    [5000, 0.3],
    [2e9, 0.001],
  ])('draw binomial counts of %d trials at %d', (trials, chance) => {
    const random = randomStream(7, trials);
    const draws = Array.from({ length: 1_000_000 }, () => drawBinomial(random, trials, chance));
    expect(goodnessOfFit(draws, binomialMass(trials, chance))).toBeGreaterThan(0.001);
  });

  it.each([12, 3_000_000])('scatter %d cases multinomially', (totalCases) => {
    const sizes = [0.5, 0.05, 0.3, 0.15];
    drawMaps({ sizes, totalCases }).forEach((draws, area) => {
      expect(goodnessOfFit(draws, binomialMass(totalCases, sizes[area]))).toBeGreaterThan(0.001);
    });
  });

  it.each([5, 60, 97])('choose %d cases among 100 people without replacement', (totalCases) => {
    const sizes = [50, 8, 42];
    drawMaps({ sizes, totalCases, binomial: true }).forEach((draws, area) => {
      const people = sizes[area];
      const mass = (k) =>
        Math.exp(logChoose(people, k) + logChoose(100 - people, totalCases - k) - logChoose(100, totalCases));
      expect(goodnessOfFit(draws, mass)).toBeGreaterThan(0.001);
    });
  });

  it('have the variance of the Dirichlet-multinomial law when overdispersed', () => {
    const [areas, totalCases, dispersion] = [10, 500, 0.5];
    const [draws] = drawMaps({ sizes: Array(areas).fill(1), totalCases, dispersion });
    const concentration = areas / dispersion;
    const variance = (totalCases * 0.1 * 0.9 * (totalCases + concentration)) / (1 + concentration);
    expect(mean(draws) / 50).toBeCloseTo(1, 1);
    expect(standardDeviation(Float64Array.from(draws)) ** 2 / variance).toBeCloseTo(1, 1);
  });

  it.each([1, 1e6])('never hold more cases than people, at dispersion %d', (dispersion) => {
    const sizes = [5, 20, 75];
    const draws = drawMaps({ sizes, totalCases: 90, binomial: true, dispersion }, 500);
    expect(draws.map((cases) => Math.max(...cases))).toEqual(sizes);
  });
});
