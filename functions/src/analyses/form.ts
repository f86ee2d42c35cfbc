import { areasShape, parseRequest, readingShape, z } from '#engine/contract';
import { readFiles } from '#engine/files';
import { KantongError, type Notice } from '#engine/notices';
import { decodeText, parseJson, type Body } from '../http/body.ts';
import type { Allowance } from './allowance.ts';
import { fileTooLarge, givenTwice, invalidForm } from './messages.ts';

type Options = Record<string, unknown>;

const FILE_KINDS = { data: 'table', boundaries: 'boundaries', neighbours: 'neighbours' };

const fileOptionsSchema = z.object({ ...readingShape, id: areasShape.id, boundaryId: areasShape.boundaryId });

export const formSchema = z.looseObject({
  files: z.array(z.file()).describe('The table, and any boundaries or neighbours. Any field name will do.'),
  request: z.string().optional().describe('The options as JSON. Each may instead be a field of its own.'),
});

export const isForm = ({ type }: Body): boolean => /^multipart\/form-data\b/i.test(type);

export async function parseForm({ bytes, type }: Body): Promise<FormData> {
  try {
    return await new Response(bytes, { headers: { 'Content-Type': type } }).formData();
  } catch {
    throw invalidForm();
  }
}

function jsonOrText(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** A form's fields are all text. Takes the first reading that suits the option: 2013 may name a column. */
function optionFrom(texts: string[], schema: z.ZodType | undefined): unknown {
  const [text] = texts;
  const items = texts.length > 1 ? texts : text.split(',').flatMap((item) => item.trim() || []);
  const single = /^[[{]/.test(text) ? [jsonOrText(text), text] : [text, jsonOrText(text)];
  const readings = [...(texts.length > 1 ? [] : single), items, items.map(jsonOrText)];
  const suitable = readings.find((reading) => schema?.safeParse(reading).success);
  return suitable ?? (texts.length > 1 ? texts : jsonOrText(text));
}

async function optionsIn(form: FormData, { shape }: z.ZodObject): Promise<Options> {
  const [part = '{}', second] = form.getAll('request');
  if (second !== undefined) throw givenTwice('request');
  const given = parseJson(typeof part === 'string' ? part : decodeText(await part.bytes()));
  const options = new Map(Object.entries(parseRequest(z.looseObject({}), given)));
  const fields = [...form].filter(([name, value]) => name !== 'request' && typeof value === 'string');
  for (const [name, entries] of Map.groupBy(fields, ([name]) => name)) {
    if (options.has(name)) throw givenTwice(name);
    const texts = entries.map(([, value]) => String(value));
    options.set(name, optionFrom(texts, Object.hasOwn(shape, name) ? shape[name] : undefined));
  }
  return Object.fromEntries(options);
}

async function readUploads(
  uploads: File[],
  options: Options,
  allowance: Allowance,
): ReturnType<typeof readFiles> {
  const files = await Promise.all(
    uploads.map(async (file) => ({ name: file.name, bytes: await file.bytes() })),
  );
  const reading = parseRequest(fileOptionsSchema, options);
  try {
    return await readFiles(files, { ...reading, limits: allowance.fileLimits });
  } catch (error) {
    throw error instanceof KantongError && error.code === 'too-large'
      ? fileTooLarge(error, allowance)
      : error;
  }
}

/** A browser sends a file input that was left empty as a file of no name and no size. */
const isUpload = (value: string | File): value is File =>
  typeof value !== 'string' && (value.name !== '' || value.size > 0);

/** Turns a form into the request that it stands for, with the warnings about its files. */
export async function readForm(
  form: FormData,
  schema: z.ZodObject,
  allowance: Allowance,
): Promise<{ request: Options; warnings: Notice[] }> {
  const options = await optionsIn(form, schema);
  const warnings: Notice[] = [];
  const newPlaces = form.getAll('predict').filter(isUpload);
  if (newPlaces.length > 0) {
    if ('predict' in options) throw givenTwice('predict');
    const read = await readUploads(newPlaces, {}, allowance);
    options.predict = read.parts.data ?? null;
    warnings.push(...read.warnings);
  }
  const uploads = [...form].flatMap(([name, value]) =>
    name !== 'request' && name !== 'predict' && isUpload(value) ? [value] : [],
  );
  if (uploads.length === 0) return { request: options, warnings };
  const read = await readUploads(uploads, options, allowance);
  for (const [key, kind] of Object.entries(FILE_KINDS)) {
    if (key in options && read.files.some((file) => file.kind === kind)) throw givenTwice(key);
  }
  return { request: { ...read.parts, ...options }, warnings: [...read.warnings, ...warnings] };
}
