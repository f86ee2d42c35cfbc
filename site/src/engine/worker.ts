// The script of every Web Worker. Each loads only the parts of the engine that it is asked for.
import { KantongError, type Notice } from '#engine/notices';
import { expose } from 'comlink';

const TASKS = {
  inspect: async () => (await import('./inspect.ts')).inspect,
  requestBody: async () => (await import('./source.ts')).requestBody,
  run: async () => (await import('./run.ts')).run,
  holdInput: async () => (await import('./shards.ts')).holdInput,
  runHeldShard: async () => (await import('./shards.ts')).runHeldShard,
  present: async () => (await import('./present.ts')).present,
  exportAreas: async () => (await import('./present.ts')).exportAreas,
  previewPublished: async () => (await import('./present.ts')).previewPublished,
  readProjectFile: async () => (await import('../project/project-file.ts')).readProjectFile,
  writeProjectFile: async () => (await import('../project/project-file.ts')).writeProjectFile,
};

export type Tasks = { [Name in keyof typeof TASKS]: Awaited<ReturnType<(typeof TASKS)[Name]>> };

/** A refusal goes back as data, since a thrown error would lose its code and translation on the way. */
async function perform(
  name: keyof Tasks,
  ...parameters: unknown[]
): Promise<{ value: unknown } | { error: Notice }> {
  try {
    return { value: await Reflect.apply(await TASKS[name](), undefined, parameters) };
  } catch (error) {
    if (error instanceof KantongError) return { error: error.toJSON() };
    throw error;
  }
}

export type Perform = typeof perform;

expose(perform);
