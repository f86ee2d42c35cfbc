// A project as one JSON file, with its data in base64.
import { areasSettingsSchema, z } from '#engine/contract';
import { newerProject, notAProject } from './messages.ts';
import { FORMAT, randomId, type Project, type ProjectFile } from './project.ts';

const KIND = 'kantong-project';

const label = z.union([z.string(), z.object({ en: z.string(), id: z.string() })]);
const names = z.array(z.string());
const operation = z.enum(['study', 'fit', 'scan', 'smooth', 'diagnose']);
const place = z.enum(['device', 'server']);

const file = z
  .object({ name: z.string(), base64: z.string() })
  .transform(({ name, base64 }): ProjectFile => ({ id: randomId(), name, content: fromBase64(base64) }));

const headingSchema = z.object({ kind: z.literal(KIND), format: z.int().min(1) });

const projectSchema = z.object({
  title: label,
  credit: label.optional(),
  files: z.array(file),
  newPlaces: file.optional(),
  areas: areasSettingsSchema,
  columns: z.object({
    responses: z.array(z.object({ column: z.string(), exposure: z.string().optional() })),
    exposureKind: z.enum(['population', 'expected']),
    predictors: names,
    strata: names,
    levels: names.optional(),
    referenceLevels: z.record(z.string(), z.string()).optional(),
  }),
  operation,
  options: z.partialRecord(operation, z.record(z.string(), z.unknown())),
  place,
  finished: z
    .object({
      operation,
      request: areasSettingsSchema.loose(),
      place,
      finishedAt: z.iso.datetime(),
      result: z.json(),
    })
    .transform((finished) => ({
      ...finished,
      id: randomId(),
      result: new Blob([JSON.stringify(finished.result)]),
    }))
    .optional(),
  view: z.object({
    layer: z.string().optional(),
    selected: z.string().nullish(),
    method: z.enum(['natural', 'quantile', 'equal']).optional(),
  }),
  publishing: z
    .object({
      title: z.string(),
      source: z.string(),
      notes: z.string(),
      layers: names,
      upTo: z.int().min(0),
      zeros: z.boolean(),
      totalIsPublic: z.boolean(),
    })
    .partial(),
});

function fromBase64(base64: string): Blob {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let position = 0; position < text.length; position++) bytes[position] = text.charCodeAt(position);
  return new Blob([bytes]);
}

/** A multiple of 3, so that no piece but the last is padded. */
const PIECE = 3 * 8192;

async function encode({ name, content }: ProjectFile): Promise<{ name: string; base64: string }> {
  const bytes = new Uint8Array(await content.arrayBuffer());
  let base64 = '';
  for (let start = 0; start < bytes.length; start += PIECE)
    base64 += btoa(String.fromCharCode(...bytes.subarray(start, start + PIECE)));
  return { name, base64 };
}

export async function writeProjectFile(project: Project): Promise<Blob> {
  const { files, newPlaces, finished, job, published, ...plain } = project;
  const content = {
    kind: KIND,
    format: FORMAT,
    ...plain,
    finished: finished && { ...finished, id: undefined, result: JSON.parse(await finished.result.text()) },
    files: await Promise.all(files.map(encode)),
    newPlaces: newPlaces && (await encode(newPlaces)),
  };
  return new Blob([JSON.stringify(content)], { type: 'application/octet-stream' });
}

export async function readProjectFile(content: Blob): Promise<Project> {
  let format: number;
  try {
    const json: unknown = JSON.parse(await content.text());
    ({ format } = headingSchema.parse(json));
    if (format <= FORMAT) return projectSchema.parse(json);
  } catch {
    throw notAProject();
  }
  throw newerProject(format);
}
