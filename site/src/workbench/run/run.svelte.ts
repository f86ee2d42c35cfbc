import type { Progress } from '#engine/contract';
import type { Notice } from '#engine/notices';
import { proxy } from 'comlink';
import { noticeOf } from '../../engine/messages.ts';
import { reader, Thread } from '../../engine/thread.ts';
import { now, randomId, type Analysis, type Place } from '../../project/project.ts';
import { askServer, hasCode, send } from '../../remote/api.ts';
import { eraseJob, followJob, submitJob } from '../../remote/jobs.ts';
import { jobsClosed } from '../../remote/messages.ts';
import type { Session } from '../session.svelte.ts';

/** Each worker holds a copy of the data, so more than this would cost much memory for little gain. */
const MOST_THREADS = 8;

const OUTGROWS_A_REQUEST = ['too-much-work', 'too-much-memory', 'body-too-large', 'too-large'];

type Question = { about: 'consent'; hours: number } | { about: 'key'; refusal?: Notice };

const analyst = new Thread();

/** Runs a session's analysis on the device, on the server or as a job. */
export class Run {
  /** Set while a run is under way. */
  where: Place | 'job' | undefined = $state();
  progress: Progress | undefined = $state.raw();
  error: Notice | undefined = $state.raw();
  wasCancelled = $state(false);
  /** What the run is waiting to be told. */
  question: (Question & { answer(isYes: boolean): void }) | undefined = $state.raw();
  readonly #session: Session;
  #controller = new AbortController();
  #hasConsent = false;

  constructor(session: Session) {
    this.#session = session;
  }

  /** Tells whether it ended in a result. */
  start(): Promise<boolean> {
    const { analysis, project } = this.#session;
    return project.place === 'device'
      ? this.#attempt(analysis, 'device', (signal) => this.#onDevice(analysis, signal))
      : this.#attempt(analysis, 'server', (signal) => this.#onServer(analysis, signal));
  }

  /** On opening: follows a job left running, runs an example, or redoes a result that is out of date. */
  async catchUp(): Promise<void> {
    if (this.#controller.signal.aborted || this.where) return;
    const { project, address, presentation } = this.#session;
    const { job, finished } = project;
    if (job) await this.#attempt(job, 'server', (signal) => this.#follow(job.id, signal));
    else if ('example' in address && !finished) await this.start();
    else if (finished && presentation.error?.code === 'outdated-result')
      await this.#attempt(finished, 'device', (signal) => this.#onDevice(finished, signal));
  }

  cancel(): void {
    this.leave();
    this.wasCancelled = true;
    this.#dropJob();
  }

  /** Stops waiting. A job goes on, to be followed when the project is next opened. */
  leave(): void {
    this.#controller.abort();
    this.question?.answer(false);
    this.where = undefined;
  }

  forget(): void {
    this.cancel();
    this.wasCancelled = this.#hasConsent = false;
    this.error = undefined;
  }

  async #attempt(
    { operation, request }: Analysis,
    place: Place,
    work: (signal: AbortSignal) => Promise<Blob>,
  ): Promise<boolean> {
    this.leave();
    const { signal } = (this.#controller = new AbortController());
    this.where = place;
    this.error = this.progress = undefined;
    this.wasCancelled = false;
    try {
      const result = await work(signal);
      signal.throwIfAborted();
      await this.#session.update({
        finished: { id: randomId(), operation, request, place, finishedAt: now(), result },
      });
    } catch (error) {
      if (!signal.aborted) this.error = noticeOf(error);
    }
    if (signal.aborted) return false;
    this.#dropJob();
    this.where = undefined;
    return !this.error;
  }

  async #onDevice(analysis: Analysis, signal: AbortSignal): Promise<Blob> {
    const { files, newPlaces } = this.#session.project;
    const threads = Math.min(navigator.hardwareConcurrency || 1, MOST_THREADS);
    const report = proxy((progress: Progress) => void (this.progress = progress));
    const stop = (): void => analyst.stop(signal.reason);
    signal.addEventListener('abort', stop);
    try {
      return await analyst.call('run', { files, newPlaces }, analysis, threads, report);
    } finally {
      signal.removeEventListener('abort', stop);
    }
  }

  async #onServer(analysis: Analysis, signal: AbortSignal): Promise<Blob> {
    const { files, newPlaces } = this.#session.project;
    const { access, limits } = await askServer();
    if (!this.#hasConsent) await this.#ask({ about: 'consent', hours: limits.job.hours }, signal);
    this.#hasConsent = true;
    const body = await reader.call('requestBody', { files, newPlaces }, analysis);
    if (body.size <= limits.request.bytes) {
      try {
        return await (await send(`/api/v1/${analysis.operation}`, { method: 'POST', body, signal })).blob();
      } catch (error) {
        if (!hasCode(error, ...OUTGROWS_A_REQUEST)) throw error;
      }
    }
    if (access.jobs === 'closed') throw jobsClosed();
    if (access.jobs === 'key' && !this.#session.apiKey) await this.#ask({ about: 'key' }, signal);
    const id = await this.#submit(analysis, body, signal);
    if (signal.aborted) await eraseJob(id);
    signal.throwIfAborted();
    await this.#session.change({ job: { ...analysis, id } });
    return this.#follow(id, signal);
  }

  async #submit({ operation }: Analysis, body: Blob, signal: AbortSignal): Promise<string> {
    for (;;) {
      signal.throwIfAborted();
      try {
        return await submitJob(operation, body, this.#session.apiKey);
      } catch (error) {
        if (!hasCode(error, 'key-required', 'wrong-key')) throw error;
        await this.#ask({ about: 'key', refusal: noticeOf(error) }, signal);
      }
    }
  }

  #follow(id: string, signal: AbortSignal): Promise<Blob> {
    this.where = 'job';
    return followJob(id, signal, (progress) => (this.progress = progress));
  }

  /** A "no" cancels the run. */
  async #ask(question: Question, signal: AbortSignal): Promise<void> {
    signal.throwIfAborted();
    const isYes = await new Promise((answer) => (this.question = { ...question, answer }));
    this.question = undefined;
    if (!isYes && !signal.aborted) this.cancel();
    signal.throwIfAborted();
  }

  #dropJob(): void {
    const { job } = this.#session.project;
    if (!job) return;
    void eraseJob(job.id);
    void this.#session.update({ job: undefined });
  }
}
