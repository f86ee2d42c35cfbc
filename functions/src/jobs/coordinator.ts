import type { Progress } from '#engine/contract';
import { KantongError } from '#engine/notices';
import type { Shard, ShardOutcome, ShardRunner } from '#engine/shards';
import { WorkflowEntrypoint, type WorkflowEvent, type WorkflowStep } from 'cloudflare:workers';
import { JOB_ALLOWANCE } from '../analyses/allowance.ts';
import { readAnalysis, runAnalysis } from '../analyses/analysis.ts';
import type { Bindings } from '../environment.ts';
import { logFailure } from '../http/log.ts';
import { Job } from './job.ts';
import { jobCancelled, jobFailed, tooMuchWorkForJob } from './messages.ts';
import { Round } from './round.ts';

/** Well inside the five minutes of CPU that wrangler.toml gives an invocation. */
const MOST_SHARD_WORK = 60_000_000;

const RETRIES = { retries: { limit: 5, delay: 1000, backoff: 'exponential' } } as const;

/** Sends each round of shards to the queue, and sleeps until their outcomes are in R2. */
class QueueRunner implements ShardRunner {
  readonly concurrency = 8;
  readonly leastWork = 100_000;
  readonly shardWork = 2_000_000;
  /** The engine announces a pass just before it sends that pass's shards. */
  progress: Progress = { stage: 'global', done: 0, total: 1 };
  readonly #bindings: Bindings;
  readonly #job: Job;
  readonly #step: WorkflowStep;
  #rounds = 0;

  constructor(bindings: Bindings, job: Job, step: WorkflowStep) {
    this.#bindings = bindings;
    this.#job = job;
    this.#step = step;
  }

  // A job's status counts the stored outcomes, so there is no need to report each shard.
  async run(shards: Shard[]): Promise<ShardOutcome[]> {
    const round = new Round(this.#bindings, this.#job.id, this.#rounds++);
    const type = round.finishedEvent;
    // Shards cannot see each other's work. This keeps a round within twice what is left to the job.
    const limited = shards.map((shard) => {
      const share = (2 * (shard.workLimit ?? Infinity)) / shards.length;
      return { ...shard, workLimit: Math.min(share, MOST_SHARD_WORK) };
    });
    if (!(await this.#job.mayContinue())) throw jobCancelled();
    await this.#step.do(`send ${type}`, RETRIES, () => round.send(limited, this.progress));
    await this.#step.waitForEvent(`await ${type}`, { type, timeout: '3 hours' });
    const outcomes: ShardOutcome[] = [];
    for (let first = 0; first < shards.length; first += this.concurrency) {
      const some = shards.slice(first, first + this.concurrency);
      outcomes.push(...(await Promise.all(some.map((shard) => round.outcome(shard)))));
    }
    return outcomes;
  }
}

function reasonFor(error: unknown): KantongError {
  if (error instanceof KantongError) return error.code === 'too-much-work' ? tooMuchWorkForJob() : error;
  logFailure('job', error);
  return jobFailed();
}

/**
 * Runs a job's operation. The operation itself is not a step: Workflows may start `run` afresh after
 * any wait, and being deterministic it then asks for the same rounds, whose outcomes are already stored.
 */
export class JobCoordinator extends WorkflowEntrypoint<Bindings> {
  override async run({ instanceId }: WorkflowEvent<unknown>, step: WorkflowStep): Promise<void> {
    const job = await Job.find(this.env, instanceId);
    if (!job || !(await job.mayContinue())) return;
    const outcome = await this.#analyse(job, step).catch(reasonFor);
    await step.do('end', RETRIES, () =>
      job.end(outcome instanceof KantongError ? 'failed' : 'done', outcome),
    );
  }

  async #analyse(job: Job, step: WorkflowStep): Promise<object> {
    const analysis = await readAnalysis(await job.request(), JOB_ALLOWANCE);
    const runner = new QueueRunner(this.env, job, step);
    return runAnalysis(analysis, {
      runner,
      workLimit: Number(this.env.JOB_WORK_LIMIT),
      onProgress: (progress) => (runner.progress = progress),
    });
  }
}
