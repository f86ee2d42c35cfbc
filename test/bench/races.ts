// Kantong against other programs, on the same work.
import { readExamples } from '../support/examples.ts';
import { sameClusters, sameFit } from './agreement.ts';
import { duration, printTable, timeLibrary, times, verdict } from './measure.ts';
import { askPeer, PEERS } from './peers.ts';

const examples = await readExamples();

/** The peers are given no boundaries, so neither is Kantong. */
function requestOf(key, options) {
  const { boundaries, ...request } = examples.find((example) => example.key === key).request;
  return { ...request, ...options };
}

const tokyo = (family) =>
  requestOf('tokyo-mortality', { family, local: { kernel: 'bisquare', adaptive: true, bandwidth: 'aicc' } });
const newYork = (maxAreas) =>
  requestOf('ny-leukemia', { maxAreas, replicates: 999, overdispersion: 'ignore' });

/** `target` is how many times faster Kantong should be. `differs` is why a peer's answer is not Kantong's. */
export const RACES = {
  tokyo: [
    {
      work: 'Tokyo, local Poisson, AICc search',
      operation: 'fit',
      request: tokyo('poisson'),
      rivals: [
        { peer: PEERS.mgwr, target: 40, check: sameFit },
        {
          peer: PEERS.GWmodel,
          check: sameFit,
          differs:
            'It ignores the offset, and shares one working response among all windows, so it fits another model.',
        },
      ],
    },
    {
      work: 'Tokyo, local NB, AICc search',
      operation: 'fit',
      request: tokyo('negbin'),
      rivals: [
        {
          peer: PEERS.mgwnbr,
          target: 300,
          check: sameFit,
          slow: true,
          differs:
            'In many windows its small dispersion ends at 0, and it gives the Poisson fit. The other windows agree.',
        },
      ],
    },
  ],
  zeros: [
    {
      work: 'Simulated zeros, local ZINB, 40,000 m',
      operation: 'fit',
      request: requestOf('simulated-zeros', {
        family: 'zinb',
        predictors: ['sanitation'],
        zeroPredictors: ['altitude'],
        local: { kernel: 'gaussian', adaptive: false, bandwidth: 40_000 },
      }),
      rivals: [{ peer: PEERS.gwzinbr, target: 150, check: sameFit }],
    },
  ],
  'new-york': [
    { maxAreas: 15, rival: { words: ['15'], target: 40, check: sameClusters } },
    { maxAreas: 20, rival: { words: ['20'], target: 300, check: sameClusters, slow: true } },
    // 30 areas are beyond rflexscan, so the time to beat is its time for 15.
    { maxAreas: 30, rival: { words: ['15'], target: 1, label: ' at 15 areas' } },
  ].map(({ maxAreas, rival }) => ({
    work: `New York, flexible scan, ${maxAreas} areas`,
    operation: 'scan',
    request: newYork(maxAreas),
    rivals: [{ peer: PEERS.rflexscan, ...rival }],
  })),
  'st-louis': [
    {
      work: 'St Louis, local MNB, CV search',
      operation: 'fit',
      request: requestOf('st-louis-homicides', {
        family: 'mnb',
        local: { kernel: 'bisquare', adaptive: false, bandwidth: 'cv' },
      }),
      rivals: [{ peer: PEERS.optim, target: 500, check: sameFit, slow: true }],
    },
  ],
};

async function challenge({ peer, words, target, check, slow, differs, label = '' }, own, { all, clock }) {
  if (slow && !all) return { cells: { Peer: `${peer.name}: slow, needs --all` } };
  const answer = askPeer(peer, words);
  if (!answer)
    return {
      cells: { Peer: `${peer.name}: absent` },
      note: `${peer.name} is absent. It needs ${peer.needs}.`,
    };
  const ratio = answer[clock] / own.warm;
  const cells = {
    Peer: `${peer.name} ${answer.version}${label}`,
    'Its time': duration(answer[clock]),
    'Kantong is faster': times(ratio),
    Target: target ? verdict(times(target), ratio >= target) : '',
  };
  if (!check) return { cells };
  const { agrees, detail } = await check(own, answer);
  if (!agrees && !differs) process.exitCode = 1;
  const judgement = agrees ? 'agrees' : differs ? 'differs' : 'DIFFERS, for no known reason';
  return { cells, note: `${peer.name} ${judgement}: ${detail}.${agrees || !differs ? '' : ` ${differs}`}` };
}

export async function race(races, options) {
  const [rows, notes] = [[], []];
  for (const { work, operation, request, rivals } of races) {
    const own = { request, ...timeLibrary(operation, request, options) };
    for (const rival of rivals) {
      const { cells, note } = await challenge(rival, own, options);
      rows.push({ Work: work, 'First call': duration(own.first), Warm: duration(own.warm), ...cells });
      if (note) notes.push(`- ${work}: ${note}`);
    }
  }
  printTable(rows);
  if (notes.length > 0) console.log(`\n${notes.join('\n')}`);
}
