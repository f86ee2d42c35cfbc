import type { Progress } from '#engine/contract';
import type { Shard, ShardOutcome } from '#engine/shards';
// Unlike JSON, this keeps typed arrays, NaN, the infinities and −0.
import { parse, stringify } from 'devalue';
import type { Bindings } from '../environment.ts';
import { listKeys, patiently } from './bucket.ts';

type Range = Pick<Shard, 'start' | 'end'>;

export interface ShardMessage extends Omit<Shard, 'input'> {
  job: string;
  round: number;
  /** Which of the round's stored inputs is this shard's. */
  input: number;
  /** How many shards the round has. */
  shards: number;
}

const MESSAGES_PER_BATCH = 100;
const LAST_ROUND = 999_999;

/**
 * One set of shards that a job's coordinator waits for. A shard's outcome depends on nothing but its
 * message and is stored under its range, so sending or running it twice changes nothing.
 */
export class Round {
  /** The type of the Workflow event which says that every outcome is stored. */
  readonly finishedEvent: string;
  readonly #bindings: Bindings;
  readonly #job: string;
  readonly #number: number;
  readonly #prefix: string;

  constructor(bindings: Bindings, job: string, number: number) {
    this.finishedEvent = `round-${number}`;
    this.#bindings = bindings;
    this.#job = job;
    this.#number = number;
    this.#prefix = `${job}/work/${number}`;
  }

  async send(shards: Shard[], { stage, total }: Progress): Promise<void> {
    const { JOBS, SHARDS } = this.#bindings;
    const inputs = [...new Set(shards.map((shard) => shard.input))];
    for (const [index, input] of inputs.entries()) {
      await JOBS.put(`${this.#prefix}/inputs/${index}`, stringify(input));
    }
    // Numbered downwards, so that the latest round is listed first.
    await JOBS.put(`${this.#job}/work/rounds/${LAST_ROUND - this.#number}`, '', {
      customMetadata: { round: String(this.#number), stage, total: String(total) },
    });
    const common = { job: this.#job, round: this.#number, shards: shards.length };
    const messages = shards.map((shard) => ({
      body: { ...shard, ...common, input: inputs.indexOf(shard.input) },
    }));
    for (let first = 0; first < messages.length; first += MESSAGES_PER_BATCH) {
      await SHARDS.sendBatch(messages.slice(first, first + MESSAGES_PER_BATCH));
    }
  }

  input(index: number): Promise<unknown> {
    return this.#read(`${this.#prefix}/inputs/${index}`);
  }

  outcome(range: Range): Promise<ShardOutcome> {
    return this.#read(this.#outcomeKey(range)) as Promise<ShardOutcome>;
  }

  async hasOutcome(range: Range): Promise<boolean> {
    return (await this.#bindings.JOBS.head(this.#outcomeKey(range))) !== null;
  }

  async storeOutcome(range: Range, outcome: ShardOutcome): Promise<void> {
    await this.#bindings.JOBS.put(this.#outcomeKey(range), stringify(outcome));
  }

  async finishedRanges(): Promise<Range[]> {
    const keys = await listKeys(this.#bindings.JOBS, `${this.#prefix}/outcomes/`);
    return keys.map((key) => {
      const [start, end] = key.split('/').slice(-2).map(Number);
      return { start, end };
    });
  }

  #outcomeKey({ start, end }: Range): string {
    return `${this.#prefix}/outcomes/${start}/${end}`;
  }

  async #read(key: string): Promise<unknown> {
    const text = await patiently(async () => (await this.#bindings.JOBS.get(key))?.text());
    if (text === undefined) throw new Error("A round's stored data is missing.");
    return parse(text);
  }
}

/** How far a job's latest round has come, if it has sent one. */
export async function latestProgress(bindings: Bindings, job: string): Promise<Progress | undefined> {
  const listing = { prefix: `${job}/work/rounds/`, limit: 1, include: ['customMetadata' as const] };
  const latest = (await bindings.JOBS.list(listing)).objects[0]?.customMetadata;
  if (!latest) return undefined;
  const finished = await new Round(bindings, job, Number(latest.round)).finishedRanges();
  const done = finished.reduce((sum, { start, end }) => sum + end - start, 0);
  return { stage: latest.stage as Progress['stage'], done, total: Number(latest.total) };
}
