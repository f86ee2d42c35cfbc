import { describe, expect, it } from 'vitest';
import { runStudy } from '../../shared/src/study/study.ts';
import { columns, plantedPocket, simulateMap } from './simulate.ts';

const MAPS = 20;
const quick = { ...columns, local: false, scan: false, smoothing: false, permutations: 0 };

/** The share of simulated maps on which `test` holds. */
async function shareOf(truth, options, test) {
  let count = 0;
  for (let seed = 1; seed <= MAPS; seed++) {
    const data = simulateMap({ ...truth, seed });
    count += Number(test(await runStudy({ ...quick, ...options, data }), data));
  }
  return count / MAPS;
}

const has = (code) => (result) => result.findings.some((finding) => finding.code === code);

describe('the study, where the truth is known', () => {
  it.each([
    ['poisson', {}],
    ['negbin', { dispersion: 0.2 }],
    ['zip', { zeroChance: 0.25 }],
    ['zinb', { zeroChance: 0.25, dispersion: 0.2 }],
  ])('usually recognises %s counts', async (family, truth) => {
    expect(await shareOf(truth, {}, ({ chosen }) => chosen.family === family)).toBeGreaterThanOrEqual(0.8);
  });

  it('gives the zeros predictors only where they have some', async () => {
    const hasPredictors = ({ fit }) => fit.settings.zeroPredictors.length > 0;
    const zeroChance = ({ noise }) => 1 / (1 + Math.exp(1 - 1.5 * noise));
    expect(await shareOf({ zeroChance }, {}, hasPredictors)).toBe(1);
    expect(await shareOf({ zeroChance: 0.25 }, {}, hasPredictors)).toBeLessThanOrEqual(0.3);
  });

  it('states an effect whose interval holds the truth', async () => {
    const covers = ({ effects: [{ lower, upper, step }] }) =>
      lower < Math.exp(0.3 * step) && Math.exp(0.3 * step) < upper;
    expect(await shareOf({ dispersion: 0.2 }, {}, covers)).toBeGreaterThanOrEqual(0.85);
  });

  it('chooses the local model where a slope varies, and seldom elsewhere', async () => {
    const local = { local: {} };
    const slope = ({ column }) => column / 14;
    expect(await shareOf({ dispersion: 0.05, slope }, local, has('varies-by-place'))).toBeGreaterThanOrEqual(
      0.9,
    );
    expect(await shareOf({ dispersion: 0.2 }, local, has('varies-by-place'))).toBeLessThanOrEqual(0.15);
  });

  it('says so whenever the local model has an edge that is slight or modest', async () => {
    const seen = new Set();
    const isCandid = ({ fit, chosen, findings }) => {
      const gain = fit.global.aicc - fit.local.aicc;
      const { message, caveats } = findings.find(({ topic }) => topic === 'variation');
      if (gain <= 0 || gain >= 10) return true;
      seen.add(chosen.scope);
      if (chosen.scope === 'global') return message.includes('not by enough to rely on');
      return gain >= 4 && caveats.some(({ code }) => code === 'modest-local-edge');
    };
    expect(
      await shareOf({ dispersion: 0.05, slope: ({ column }) => column / 35 }, { local: {} }, isCandid),
    ).toBe(1);
    expect(seen.size).toBe(2);
  });

  it('says where an effect holds, and in which direction', async () => {
    const data = simulateMap({ side: 14, slope: ({ column }) => (column < 7 ? -0.4 : 0.4) });
    const { findings, ids, groups } = await runStudy({ ...quick, data, local: { bootstrap: 19 } });
    const { message, ids: reached } = findings.find(({ column }) => column === 'poverty');
    const [higher, lower] = ['higher', 'lower'].map((word) =>
      data.find(({ id }) => id === message.match(`${word} in \\d+ areas \\(most of all around (a\\d+)`)[1]),
    );
    expect([higher.column >= 7, lower.column < 7]).toEqual([true, true]);
    expect(reached).toEqual(
      ids.filter((id) => groups.some((own) => own.terms.includes('poverty') && own.ids.includes(id))),
    );
    expect(findings.find(({ code }) => code === 'varies-by-place').message).toContain(
      'varying effects for "poverty"',
    );
  });

  it('finds a planted pocket, and relies on the adjusted p-value where there is none', async () => {
    const options = { scan: { replicates: 99, maxAreas: 10 } };
    const risk = (area) => (plantedPocket(area) ? 2.5 : 1);
    const isFound = ({ findings }, data) => {
      const pocket = findings.find(({ code }) => code === 'pocket');
      return data.filter((area) => plantedPocket(area) && pocket?.ids.includes(area.id)).length >= 4;
    };
    expect(await shareOf({ dispersion: 0.05, risk }, options, isFound)).toBeGreaterThanOrEqual(0.9);
    const isCautious = (result) => !has('pocket')(result) && has('unconfirmed-pockets')(result);
    expect(await shareOf({ dispersion: 0.3 }, options, isCautious)).toBeGreaterThanOrEqual(0.85);
  });
});
