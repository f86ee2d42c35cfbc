import { expect, it } from 'vitest';
import { calibrateScan } from '../../shared/src/simulation/scan-calibration.ts';
import { referenceCases } from '../support/reference.ts';

const [{ request }] = referenceCases('scan-flexible-ny-leukemia');

it('shows that only the adjusted p-value withstands overdispersion, and that it still finds a cluster', async () => {
  const [, , overdispersed, planted] = await calibrateScan(request, { maps: 60, replicates: 39 });
  // Sixty maps bound a rate only loosely; docs/methods/scan.md has the full run.
  expect(overdispersed).toMatchObject({ dispersion: 0.5, relativeRisk: 1, adjustedOnTarget: null });
  expect(overdispersed.meanEstimatedDispersion).toBeCloseTo(0.5, 1);
  expect(overdispersed.plain).toBeGreaterThan(0.8);
  expect(overdispersed.adjusted).toBeLessThan(0.15);
  expect(planted.adjustedOnTarget).toBeGreaterThan(0.8);
});

it('repeats itself for a seed', async () => {
  const run = (seed) => calibrateScan(request, { maps: 2, replicates: 19, seed });
  expect(await run(4)).toEqual(await run(4));
  expect(await run(4)).not.toEqual(await run(5));
});
