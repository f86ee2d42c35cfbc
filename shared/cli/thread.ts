import { parentPort } from 'node:worker_threads';
import { runShard } from '#engine/shards';
import { claimsOf, type Batch, type Reply } from './batch.ts';

parentPort?.on('message', (batch: Batch) => {
  for (const index of claimsOf(batch)) {
    const reply: Reply = { batch: batch.id, index, outcome: runShard(batch.shards[index]) };
    parentPort?.postMessage(reply);
  }
});
