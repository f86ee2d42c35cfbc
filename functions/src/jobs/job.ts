import type { KantongError } from '#engine/notices';
import type { OperationName } from '#engine/operations';
import type { Bindings } from '../environment.ts';
import type { Body } from '../http/body.ts';
import { deletePrefix, patiently } from './bucket.ts';
import type { JobStatus } from './contract.ts';
import { createdAt, expiresAt, isJobId, newJobId } from './expiry.ts';
import { jobFailed, jobInterrupted } from './messages.ts';
import { latestProgress } from './round.ts';

type FinalState = 'done' | 'failed' | 'cancelled';

interface JobRecord {
  operation: OperationName;
  /** The version of the Worker that accepted the job. */
  version: string;
}

/**
 * A job's state, all of it in R2 under its id:
 *
 *     ID/record   what it is
 *     ID/work/…   the request and the shards' inputs and outcomes, until it ends
 *     ID/ending   the result or the refusal. The first ending stands, unless the job is cancelled.
 */
export class Job {
  readonly id: string;
  readonly #record: JobRecord;
  readonly #bindings: Bindings;

  private constructor(bindings: Bindings, id: string, record: JobRecord) {
    this.id = id;
    this.#record = record;
    this.#bindings = bindings;
  }

  static async submit(bindings: Bindings, operation: OperationName, { bytes, type }: Body): Promise<Job> {
    const { JOBS, COORDINATOR, VERSION } = bindings;
    const id = newJobId(Date.now());
    const record = { operation, version: VERSION.id };
    await JOBS.put(`${id}/work/request`, bytes, { httpMetadata: { contentType: type } });
    await JOBS.put(`${id}/record`, JSON.stringify(record));
    await COORDINATOR.create({ id });
    return new Job(bindings, id, record);
  }

  static async find(bindings: Bindings, id: string): Promise<Job | undefined> {
    if (!isJobId(id) || expiresAt(id) <= Date.now()) return undefined;
    const record = await patiently(async () => (await bindings.JOBS.get(`${id}/record`))?.json<JobRecord>());
    return record && new Job(bindings, id, record);
  }

  async request(): Promise<Body> {
    return patiently(async () => {
      const stored = await this.#bindings.JOBS.get(`${this.id}/work/request`);
      if (!stored) throw jobFailed();
      return { bytes: await stored.bytes(), type: stored.httpMetadata?.contentType ?? '' };
    });
  }

  /** Whether work should go on. Two versions of the engine must never share in one result. */
  async mayContinue(): Promise<boolean> {
    if (await patiently(() => this.#bindings.JOBS.head(`${this.id}/ending`))) return false;
    if (this.#record.version === this.#bindings.VERSION.id) return true;
    await this.abandon(jobInterrupted());
    return false;
  }

  async ending(): Promise<{ state: FinalState; content: R2ObjectBody } | undefined> {
    const content = await this.#bindings.JOBS.get(`${this.id}/ending`);
    return content ? { state: content.customMetadata?.state as FinalState, content } : undefined;
  }

  describe(state: JobStatus['state']): JobStatus {
    return {
      id: this.id,
      operation: this.#record.operation,
      state,
      createdAt: new Date(createdAt(this.id)).toISOString(),
      expiresAt: new Date(expiresAt(this.id)).toISOString(),
    };
  }

  async status(): Promise<JobStatus> {
    if (await this.mayContinue()) {
      const { status } = await (await this.#bindings.COORDINATOR.get(this.id)).status();
      if (status === 'queued') return this.describe('queued');
      if (!['errored', 'terminated', 'complete'].includes(status)) {
        return { ...this.describe('running'), progress: await latestProgress(this.#bindings, this.id) };
      }
      // Unless it has ended just now, the platform stopped it before it could say why.
      await this.end('failed', jobFailed());
    }
    const ending = await this.ending();
    if (ending?.state === 'failed') return { ...this.describe('failed'), error: await ending.content.json() };
    await ending?.content.body.cancel();
    return this.describe(ending?.state ?? 'cancelled');
  }

  async end(state: FinalState, content: object): Promise<void> {
    const onlyIf = state === 'cancelled' ? undefined : { etagDoesNotMatch: '*' };
    const options = { customMetadata: { state }, onlyIf };
    await patiently(() => this.#bindings.JOBS.put(`${this.id}/ending`, JSON.stringify(content), options));
    await this.eraseWork();
  }

  eraseWork(): Promise<void> {
    return deletePrefix(this.#bindings.JOBS, `${this.id}/work/`);
  }

  /** Fails the job from outside its coordinator. */
  async abandon(reason: KantongError): Promise<void> {
    await this.end('failed', reason);
    await this.#stopCoordinator();
  }

  /** Stops the job and erases its request and any result. */
  async cancel(): Promise<void> {
    await this.end('cancelled', {});
    await this.#stopCoordinator();
  }

  async #stopCoordinator(): Promise<void> {
    try {
      await (await this.#bindings.COORDINATOR.get(this.id)).terminate();
    } catch {
      // It has already stopped. If not, it stops at its next round, on seeing the ending.
    }
  }
}
