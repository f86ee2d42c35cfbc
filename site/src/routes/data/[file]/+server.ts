import { readExampleFile } from '../../../landing/example-maps.ts';
import { EXAMPLES } from '../../../project/examples.ts';
import type { EntryGenerator, RequestHandler } from './$types';

export const prerender = true;

export const entries: EntryGenerator = () =>
  [...new Set(EXAMPLES.flatMap(({ files }) => files))].map((file) => ({ file }));

export const GET: RequestHandler = async ({ params }) => new Response(await readExampleFile(params.file));
