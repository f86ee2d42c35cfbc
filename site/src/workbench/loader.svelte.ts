import type { Notice } from '#engine/notices';
import { noticeOf } from '../engine/messages.ts';

/** The outcome of the latest of some slow calls. The earlier value stays until a new one arrives. */
export class Loader<Value> {
  value: Value | undefined = $state.raw();
  error: Notice | undefined = $state.raw();
  isBusy = $state(false);
  #turn = 0;

  /** Gives the value, unless the call failed or a later one has overtaken it. */
  async load(call: () => Promise<Value>): Promise<Value | undefined> {
    const turn = ++this.#turn;
    this.isBusy = true;
    const ending = await call().then(
      (value) => ({ value, error: undefined }),
      (error: unknown) => ({ value: undefined, error: noticeOf(error) }),
    );
    if (turn !== this.#turn) return undefined;
    ({ value: this.value, error: this.error } = ending);
    this.isBusy = false;
    return ending.value;
  }

  clear(): void {
    this.#turn++;
    this.value = this.error = undefined;
    this.isBusy = false;
  }
}
