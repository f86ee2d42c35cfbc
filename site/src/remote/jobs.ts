import type { Progress } from '#engine/contract';
import type { OperationName } from '#engine/operations';
import { hasCode, send } from './api.ts';

const MILLISECONDS_BETWEEN_POLLS = 700;

/** It takes no signal: the id of a job that was made must come back, or the job could not be erased. */
export async function submitJob(operation: OperationName, request: Blob, key?: string): Promise<string> {
  const body = new Blob([`{"operation":"${operation}","request":`, request, '}']);
  const { id } = await (await send('/api/v1/jobs', { method: 'POST', body, key })).json();
  return id;
}

/** Waits for a job's result, through any break in the connection. A failed job rejects with its refusal. */
export async function followJob(
  id: string,
  signal: AbortSignal,
  onProgress: (progress?: Progress) => void,
): Promise<Blob> {
  for (;;) {
    try {
      const { state, progress } = await (await send(`/api/v1/jobs/${id}`, { signal })).json();
      if (state !== 'queued' && state !== 'running')
        return await (await send(`/api/v1/jobs/${id}/result`, { signal })).blob();
      onProgress(progress);
    } catch (error) {
      if (!hasCode(error, 'unreachable', 'server-failed', 'rate-limited')) throw error;
    }
    await new Promise((resolve) => setTimeout(resolve, MILLISECONDS_BETWEEN_POLLS));
  }
}

/** Stops a job and erases its data. Should this fail, the server erases the job when it expires. */
export async function eraseJob(id: string): Promise<void> {
  await send(`/api/v1/jobs/${id}`, { method: 'DELETE' }).catch(() => undefined);
}
