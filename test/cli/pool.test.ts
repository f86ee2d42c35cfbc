import { operations } from '#engine/operations';
import { expect, onTestFinished, test } from 'vitest';
import { ThreadPool } from '../../shared/cli/pool.ts';
import { kantong } from '../support/command.ts';
import { readExamples } from '../support/examples.ts';

const examples = await readExamples();
const requestOf = (key) => examples.find((example) => example.key === key).request;

function poolOf(worthStartingMs) {
  const pool = new ThreadPool(2, worthStartingMs);
  onTestFinished(() => pool.close());
  return pool;
}

test('shards that another thread runs give the same result', async () => {
  const request = { ...requestOf('tokyo-mortality'), scan: { replicates: 199 } };
  const alone = await operations.study.run(request);
  const runner = poolOf(0);
  await operations.study.run(request, { runner });
  let replies = 0;
  runner.workers[0].on('message', () => replies++);
  // The other thread takes part only once it has started, which may take a run or two.
  while (replies === 0) expect(await operations.study.run(request, { runner })).toEqual(alone);
});

test('short work starts no thread', async () => {
  const runner = poolOf(Infinity);
  await operations.scan.run(requestOf('ny-leukemia'), { runner });
  expect(runner.workers).toEqual([]);
});

test('an abort or a fault ends the run', async () => {
  const runner = poolOf(0);
  const controller = new AbortController();
  const onProgress = ({ stage, done }) => stage === 'scan' && done > 0 && controller.abort();
  const request = { ...requestOf('ny-leukemia'), replicates: 99_999 };
  await expect(
    operations.scan.run(request, { runner, onProgress, signal: controller.signal }),
  ).rejects.toThrow('aborted');
  await expect(runner.run([{ task: 'none', input: {}, start: 0, end: 1 }], () => undefined)).rejects.toThrow(
    'No task',
  );
});

test('the built command gives the same result on work long enough for threads', async () => {
  const words = 'scan --example ny-leukemia --replicates 4999 --format json --threads';
  const [one, two] = [await kantong(`${words} 1`), await kantong(`${words} 2`)];
  expect(JSON.parse(one.stdout).clusters[0].cases).toBe(39);
  expect(two).toEqual(one);
});
