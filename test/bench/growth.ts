// How time and memory grow with the number of areas, and what a second thread gains.
import { generateSurface } from '../../shared/src/simulation/known-surface.ts';
import { duration, memory, printTable, timeCommand, timeLibrary, times, verdict } from './measure.ts';

const MOST_GROWTH = 13;
const MOST_MEGABYTES = 100;
const LEAST_THREAD_GAIN = 1.6;

/** Overdispersed counts on scattered areas, with a slope that varies, as CSV text. */
function mapOf(size) {
  const { data } = generateSurface({ family: 'negbin', size, swing: 0.3, seed: 1 }).request;
  return [Object.keys(data[0]), ...data.map(Object.values)].join('\n');
}

const MODEL = { response: 'outcome', exposure: 'expected', predictors: ['varying', 'steady'] };
const MODEL_FLAGS = Object.entries(MODEL).flatMap(([key, value]) => [`--${key}`, String(value)]);

const WORKS = [
  ['Local NB, 200 neighbours', 'fit', { ...MODEL, family: 'negbin', local: { bandwidth: 200 } }],
  ['Smoothing', 'smooth', MODEL],
  [
    'Flexible scan, 15 areas, 999 replicates',
    'scan',
    { cases: 'outcome', expected: 'expected', overdispersion: 'ignore' },
  ],
];

export function growth({ clock, repeats }) {
  const maps = [mapOf(1000), mapOf(10_000)];
  const rows = WORKS.map(([work, operation, request]) => {
    const [small, large] = maps.map((data) =>
      timeLibrary(operation, { data, ...request }, { clock, repeats: Math.min(repeats, 3) }),
    );
    const ratio = large.warm / small.warm;
    return {
      Work: work,
      '1,000 areas': duration(small.warm),
      '10,000 areas': duration(large.warm),
      Growth: times(ratio),
      'Time target': verdict(times(MOST_GROWTH), ratio <= MOST_GROWTH),
      'Peak memory added': `${memory(small.megabytes)}, ${memory(large.megabytes)}`,
      'Memory target': verdict(memory(MOST_MEGABYTES), large.megabytes <= MOST_MEGABYTES),
    };
  });
  printTable(rows);
}

function threadRow(work, oneSeconds, twoSeconds, identical) {
  if (!identical) process.exitCode = 1;
  const gain = oneSeconds / twoSeconds;
  return {
    Work: work,
    'One thread': duration(oneSeconds),
    'Two threads': duration(twoSeconds),
    Gain: times(gain),
    Target: verdict(times(LEAST_THREAD_GAIN), gain >= LEAST_THREAD_GAIN),
    Results: identical ? 'identical' : 'DIFFERENT',
  };
}

export async function browserThreads({ repeats }) {
  const { benchmarkBrowserThreads } = await import('./browser-threads.ts');
  const { replicates, oneSeconds, twoSeconds, identical } = await benchmarkBrowserThreads({
    repeats: Math.min(repeats, 3),
  });
  const work = `New York, flexible scan, 20 areas, ${replicates.toLocaleString('en')} replicates`;
  printTable([threadRow(work, oneSeconds, twoSeconds, identical)]);
}

export function threads() {
  const works = [
    [
      'Local NB, AICc search, 3,000 areas',
      ['fit', ...MODEL_FLAGS, '--family', 'negbin', '--local'],
      mapOf(3000),
    ],
    [
      'New York, flexible scan, 20 areas, 49,999 replicates',
      'scan --example ny-leukemia --max-areas 20 --replicates 49999'.split(' '),
    ],
  ];
  const rows = works.map(([work, words, input]) => {
    const [one, two] = ['1', '2'].map((count) =>
      timeCommand([...words, '--format', 'json', '--threads', count], input),
    );
    return threadRow(work, one.seconds, two.seconds, one.output === two.output);
  });
  printTable(rows);
}

export function largeStudy() {
  const { seconds, output } = timeCommand(['study', ...MODEL_FLAGS, '--format', 'json'], mapOf(50_000));
  const { ids, chosen } = JSON.parse(output);
  printTable([
    {
      Areas: ids.length.toLocaleString('en'),
      Time: duration(seconds),
      Chosen: `${chosen.family}, ${chosen.scope}`,
    },
  ]);
}
