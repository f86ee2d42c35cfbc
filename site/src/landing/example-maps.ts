// Runs while the site is built, so that the front page shows real results without loading the engine.
import { readFiles, readMap } from '#engine/files';
import { mapOf, type MappedResult } from '#engine/map-layers';
import { withLand, type MapModel } from '#engine/maps';
import { operations } from '#engine/operations';
import { readFile } from 'node:fs/promises';
import { EXAMPLES } from '../project/examples.ts';

/** The build runs in site/. */
export const readExampleFile = (name: string): Promise<Buffer<ArrayBuffer>> => readFile(`../data/${name}`);

/** `studyOptions` apply if the example is a study. */
export async function exampleMap(key: string, studyOptions: object = {}): Promise<MapModel> {
  const [example] = EXAMPLES.filter((candidate) => candidate.key === key);
  const files = example.files.map(async (name) => ({ name, bytes: await readExampleFile(name) }));
  const { parts } = await readFiles(await Promise.all(files));
  const request = {
    data: '',
    ...parts,
    ...example.request,
    ...(example.operation === 'study' && studyOptions),
  };
  const result = await operations[example.operation].run(request);
  const model = { ...mapOf(await readMap(request), result as MappedResult), source: example.credit };
  return withLand(model, async (file) => JSON.parse(await readFile(`static/land/${file}`, 'utf8')));
}
