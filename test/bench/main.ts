// npm run bench -- [SECTION…] [--all] [--cpu] [--repeats N]. It prints Markdown.
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { edge, reading, startUp } from './doors.ts';
import { browserThreads, growth, largeStudy, threads } from './growth.ts';
import { compareKernels } from './kernels.ts';
import { run } from './measure.ts';
import { race, RACES } from './races.ts';

const racing = (name) => (options) => race(RACES[name], options);

const SECTIONS = {
  tokyo: ['Tokyo', racing('tokyo')],
  zeros: ['Simulated zeros', racing('zeros')],
  'new-york': ['New York', racing('new-york')],
  'st-louis': ['St Louis', racing('st-louis')],
  growth: ['From 1,000 to 10,000 areas', growth],
  reading: ['Reading files, in CPU time', reading],
  threads: ['Threads in the command, from start to exit', threads],
  browser: ['Threads in Chromium, from the click to the results', browserThreads],
  kernels: ['SIMD kernels, in CPU time', compareKernels],
  'start-up': ['The command on small work', startUp],
  edge: ['The Worker in workerd, over HTTP', edge],
  map: [
    'A map of 10,000 polygons in Chromium',
    () => console.log(run(process.execPath, ['test/bench/map.ts'])),
  ],
  large: ['A whole study from the command, on every core', largeStudy],
};

const USAGE = `Usage: npm run bench -- [SECTION…] [--all] [--cpu] [--repeats N]
  Sections     ${Object.keys(SECTIONS).join(', ')}. Default: all but large.
  --all        Add the slow peers, and the section large.
  --cpu        Time the library and the peers by CPU time, for a busy machine. Default: the wall clock.
  --repeats N  Warm calls behind each median. Default: 31.`;

function readArguments() {
  const options = {
    all: { type: 'boolean' },
    cpu: { type: 'boolean' },
    repeats: { type: 'string', default: '31' },
  };
  try {
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    const unknown = positionals.find((name) => !Object.hasOwn(SECTIONS, name));
    if (unknown) throw new Error(`There is no section "${unknown}".`);
    if (!/^[1-9]\d*$/.test(values.repeats)) throw new Error('--repeats takes a whole number from 1.');
    return {
      names: positionals,
      all: values.all,
      clock: values.cpu ? 'cpuSeconds' : 'seconds',
      repeats: Number(values.repeats),
    };
  } catch (error) {
    console.error(`${error.message}\n${USAGE}`);
    process.exit(2);
  }
}

const { names, ...options } = readArguments();
const usual = Object.keys(SECTIONS).filter((name) => options.all || name !== 'large');

console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}.`);
console.log(
  `The library and the peers run on one thread, timed by ${options.clock === 'seconds' ? 'the wall clock' : 'CPU time'}.`,
);
for (const name of names.length > 0 ? names : usual) {
  const [title, measure] = SECTIONS[name];
  console.log(`\n## ${title}\n`);
  try {
    await measure(options);
  } catch (error) {
    // One broken peer should not cost the rest of a long run.
    console.log(`FAILED: ${error.message}`);
    process.exitCode = 1;
  }
}
