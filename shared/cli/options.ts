// The command's own options. A `title` is what the help shows for the value.
import { z } from '#engine/contract';

const file = z.string().min(1).meta({ title: 'FILE' }).optional();
const text = z.string().meta({ title: 'TEXT' }).optional();

export const commonSchema = z.object({
  format: z.enum(['report', 'json']).optional().describe("Default: by the output's extension, else report."),
  output: file.describe('Write here, not to standard output.'),
  language: z.enum(['en', 'id']).default('en').describe('English or Bahasa Indonesia.'),
  threads: z
    .int()
    .min(1)
    .max(256)
    .optional()
    .describe('The most threads to use. Default: the cores, up to 8.'),
});

export const formatSchema = z.enum(['report', 'json', 'csv', 'geojson', 'html', 'svg']);

export const sourceSchema = z.object({
  request: file.describe('A request in JSON, as sent to the API. Flags and files override its parts.'),
  example: z.string().optional().describe('Start from a bundled example; "kantong examples" lists them.'),
});

export const outputSchema = commonSchema.extend({
  format: formatSchema.optional().describe(commonSchema.shape.format.description ?? ''),
  csvDecimal: z.enum(['.', ',']).optional().describe('A comma also puts semicolons between the cells.'),
});

export const mapSchema = z.object({
  mapLayers: z
    .array(z.string())
    .min(1)
    .optional()
    .describe("The layers to keep, by id; svg draws the first. Default: the result's."),
  title: text.describe("The map's title."),
  source: text.describe('Whose data it shows.'),
  notes: text.describe('Printed under the map.'),
  suppress: z
    .int()
    .min(0)
    .max(1000)
    .optional()
    .describe('Hide counts from 1 up to this; 0 hides none. Default: 4.'),
  suppressZeros: z.boolean().optional().describe('Hide counts of 0 too.'),
  totalIsPublic: z
    .boolean()
    .optional()
    .describe('Readers can learn the total elsewhere, so guard against subtraction.'),
});

export type Format = z.output<typeof formatSchema>;
export type CommonOptions = Omit<z.output<typeof commonSchema>, 'format'>;
export type SourceOptions = z.output<typeof sourceSchema>;
export type OutputOptions = z.output<typeof outputSchema>;
export type MapOptions = z.output<typeof mapSchema>;
