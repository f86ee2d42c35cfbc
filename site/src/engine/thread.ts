import { KantongError } from '#engine/notices';
import { wrap, type Remote } from 'comlink';
import { engineNotLoaded } from './messages.ts';
import type { Perform, Tasks } from './worker.ts';

/** A Web Worker that runs the engine. It starts when first called, and again after being stopped. */
export class Thread {
  #running?: { worker: Worker; perform: Remote<Perform> };
  readonly #waiting = new Set<(reason: unknown) => void>();

  async call<Name extends keyof Tasks>(
    name: Name,
    ...parameters: Parameters<Tasks[Name]>
  ): Promise<Awaited<ReturnType<Tasks[Name]>>> {
    const { perform } = (this.#running ??= this.#start());
    const answer = await new Promise<Awaited<ReturnType<Perform>>>((resolve, reject) => {
      this.#waiting.add(reject);
      perform(name, ...parameters)
        .then(resolve, reject)
        .finally(() => this.#waiting.delete(reject));
    });
    if ('error' in answer) throw new KantongError(answer.error);
    return answer.value as Awaited<ReturnType<Tasks[Name]>>;
  }

  /** Ends the work at once, with any workers that it started, and rejects the calls under way. */
  stop(reason?: unknown): void {
    this.#running?.worker.terminate();
    this.#running = undefined;
    for (const reject of this.#waiting) reject(reason);
    this.#waiting.clear();
  }

  #start(): { worker: Worker; perform: Remote<Perform> } {
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    worker.addEventListener('error', () => this.stop(engineNotLoaded()));
    return { worker, perform: wrap<Perform>(worker) };
  }
}

/** Reads files and lays out results. Analyses have threads of their own, so that it is always free. */
export const reader = new Thread();
