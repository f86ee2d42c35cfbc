import { readFiles } from '#engine/files';
import { readData } from './data.ts';

/** The bundled examples, each with its files read into its request. */
export async function readExamples() {
  const withData = async (example) => {
    const files = example.files.map((name) => ({ name, bytes: Buffer.from(readData(name)) }));
    return { ...example, request: { ...(await readFiles(files)).parts, ...example.request } };
  };
  return Promise.all(JSON.parse(readData('examples.json')).map(withData));
}
