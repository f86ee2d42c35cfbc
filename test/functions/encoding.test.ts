import { operations } from '#engine/operations';
import { runShard } from '#engine/shards';
import { parse, stringify } from 'devalue';
import { expect, test } from 'vitest';
import { tasks } from '../../shared/src/shards/tasks.ts';
import { referenceCases } from '../support/reference.ts';
import { dengueFit, newYorkScan, sidsSmooth } from './requests.ts';

const stored = (value) => parse(stringify(value));

const requests = [
  ['fit', { ...dengueFit, local: { globalTerms: ['density'], bootstrap: 3 }, predict: dengueFit.data }],
  ['scan', { ...newYorkScan, maxAreas: 5, replicates: 19 }],
  ['smooth', sidsSmooth],
  ['study', { ...dengueFit, family: 'auto' }],
  ...['fit-mnb', 'fit-ordinal', 'fit-zinb', 'scan-binomial'].map((prefix) => {
    const [{ route, request }] = referenceCases(prefix);
    return [route, request];
  }),
];

// Only large work is sent to shards, so the tests of jobs in workerd meet few of the tasks.
test("every task's inputs and outcomes survive the encoding that jobs store them in", async () => {
  const seen = new Set();
  const run = async (shards) =>
    shards.map((shard) => {
      seen.add(shard.task);
      return stored(runShard(stored(shard)));
    });
  const runner = { concurrency: 2, leastWork: 0, shardWork: 1e9, run };
  for (const [name, request] of requests) {
    expect(await operations[name].run(request, { runner })).toEqual(await operations[name].run(request));
  }
  expect(seen).toEqual(new Set(tasks.map(({ name }) => name)));
});
