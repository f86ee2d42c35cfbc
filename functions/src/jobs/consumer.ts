import { runShard } from '#engine/shards';
import type { Bindings } from '../environment.ts';
import { logFailure } from '../http/log.ts';
import { Job } from './job.ts';
import { jobFailed } from './messages.ts';
import { Round, type ShardMessage } from './round.ts';

/** Fewer than the queue's deliveries, so that one is left to report a shard that kills its isolate. */
const MOST_ATTEMPTS = 4;

async function consume({ body, attempts }: Message<ShardMessage>, bindings: Bindings): Promise<void> {
  const job = await Job.find(bindings, body.job);
  if (!job) return;
  // This shard's round may have been stored just after the job was cancelled.
  if (!(await job.mayContinue())) return job.eraseWork();
  const round = new Round(bindings, job.id, body.round);
  if (!(await round.hasOutcome(body))) {
    if (attempts > MOST_ATTEMPTS) return job.abandon(jobFailed());
    await round.storeOutcome(body, runShard({ ...body, input: await round.input(body.input) }));
    // A job that was cancelled meanwhile must not be left holding this outcome.
    if (!(await job.mayContinue())) return job.eraseWork();
  }
  // R2 is strongly consistent, so the shard that is stored last sees them all.
  if ((await round.finishedRanges()).length < body.shards) return;
  const coordinator = await bindings.COORDINATOR.get(job.id);
  await coordinator.sendEvent({ type: round.finishedEvent, payload: {} });
}

/** Runs the shards that the queue delivers, each at least once. */
export async function consumeShards(batch: MessageBatch<ShardMessage>, bindings: Bindings): Promise<void> {
  for (const message of batch.messages) {
    try {
      await consume(message, bindings);
    } catch (error) {
      logFailure('shard', error);
      message.retry({ delaySeconds: message.attempts - 1 });
    }
  }
}
