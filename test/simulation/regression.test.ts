import { expect, test } from 'vitest';
import { simulateDewi } from '../../shared/src/simulation/dewi.ts';
import { calibrateRegression } from '../../shared/src/simulation/regression-calibration.ts';
import { readData } from '../support/data.ts';

test("Newton and BFGS succeed in all 100 runs of Dewi's simulation, and local beats global", async () => {
  const rows = await simulateDewi(readData('east-java-seats.csv'), { optimizers: ['newton', 'bfgs'] });
  for (const row of rows) {
    expect(row.successes).toBe(100);
    expect(row.localLogLik).toBeGreaterThan(row.globalLogLik);
    expect(row.localMspe).toBeLessThan(row.globalMspe);
  }
  expect(rows[1].localLogLik).toBeCloseTo(rows[0].localLogLik, 4);
});

test('a short calibration recovers the varying surface', async () => {
  const [row] = await calibrateRegression({ runs: 4, families: ['poisson'] });
  expect(row.coverage).toBeGreaterThan(0.85);
  expect(row.power).toBe(1);
  expect(row.localError).toBeLessThan(row.globalError / 2);
});
