// How often the study decides rightly on maps with a known truth: node test/bench/study-decisions.ts [MAPS]
import { runStudy } from '../../shared/src/study/study.ts';
import { columns, plantedPocket, simulateMap } from '../study/simulate.ts';

const maps = Number(process.argv[2] ?? 100);

const truths = {
  Poisson: {},
  'negative binomial': { dispersion: 0.2 },
  'zero-inflated Poisson': { zeroChance: 0.25 },
  'zero-inflated negative binomial': { zeroChance: 0.25, dispersion: 0.2 },
  'negative binomial, 36 areas': { side: 6, dispersion: 0.2 },
  'slope rising eastwards': { dispersion: 0.05, slope: ({ column }) => column / 22 },
  'one pocket': { dispersion: 0.05, risk: (area) => (plantedPocket(area) ? 2.5 : 1) },
};

const events = {
  ...Object.fromEntries(
    ['poisson', 'negbin', 'zip', 'zinb'].map((family) => [family, ({ chosen }) => chosen.family === family]),
  ),
  'local AICc lower': ({ fit }) => fit.local !== undefined && fit.local.aicc < fit.global.aicc,
  'local chosen': ({ chosen }) => chosen.scope === 'local',
  'by 10 or more': ({ chosen, fit }) => chosen.scope === 'local' && fit.global.aicc - fit.local.aicc >= 10,
  'false link': ({ findings }) => findings.some(({ column }) => column === 'noise'),
  pocket: ({ findings }) => findings.some(({ code }) => code === 'pocket'),
};

const table = {};
for (const [name, truth] of Object.entries(truths)) {
  const tallies = Object.fromEntries(Object.keys(events).map((event) => [event, 0]));
  for (let seed = 1; seed <= maps; seed++) {
    const data = simulateMap({ ...truth, seed });
    // A local zero-inflated model costs as much as all the rest together.
    const local = truth.zeroChance ? false : {};
    const options = { local, scan: { replicates: 99 }, smoothing: false, permutations: 0, seed };
    const result = await runStudy({ data, ...columns, ...options });
    for (const [event, happened] of Object.entries(events)) tallies[event] += Number(happened(result));
  }
  table[name] = Object.fromEntries(
    Object.entries(tallies).map(([event, count]) => [event, Math.round((100 * count) / maps)]),
  );
}
console.log(`Percent of ${maps} maps`);
console.table(table);
