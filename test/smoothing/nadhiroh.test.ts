import { mean } from 'simple-statistics';
import { describe, expect, it } from 'vitest';
import { nadhirohSample, simulateNadhiroh } from '../../shared/src/simulation/nadhiroh.ts';
import { nonFinitePaths } from '../support/results.ts';

describe('the Nadhiroh simulation', () => {
  it('draws structural zeros only in the design that has them', () => {
    const areasOf = (design) =>
      Array.from({ length: 100 }, (_, run) => nadhirohSample(design, 0.6, 1, run)).flat();
    expect(mean(areasOf('structural').map(({ truth }) => Number(truth === 0)))).toBeCloseTo(0.6, 1);
    // The paper's regression makes the mean of ln λ equal to ln(−ln p₀).
    expect(mean(areasOf('paper').map(({ truth }) => Math.log(truth)))).toBeCloseTo(
      Math.log(-Math.log(0.6)),
      10,
    );
    expect(nadhirohSample('paper', 0.6, 1, 0)).toEqual(nadhirohSample('paper', 0.6, 1, 0));
    expect(nadhirohSample('paper', 0.6, 2, 0)).not.toEqual(nadhirohSample('paper', 0.6, 1, 0));
  });

  it('never gives a negative or infinite error, names each refusal, and beats the direct estimate', async () => {
    const rows = await simulateNadhiroh({ runs: 15 });
    const of = (estimator) => rows.filter((row) => row.estimator === estimator);
    expect(rows).toHaveLength(2 * 9 * 4);
    expect(nonFinitePaths(rows)).toEqual([]);
    expect(rows.filter(({ invalid }) => invalid > 0)).toEqual([]);
    expect(of('zinb').at(-1).refused).toMatch(/too-few-areas-with-cases \d/);
    for (const estimator of ['negbin', 'zinb']) {
      const [own, direct] = [estimator, 'direct'].map((name) => mean(of(name).map(({ trueMse }) => trueMse)));
      expect(own).toBeLessThan(0.9 * direct);
      expect(Math.max(...of(estimator).map(({ meanMse }) => meanMse))).toBeLessThan(10);
    }
  });
});
