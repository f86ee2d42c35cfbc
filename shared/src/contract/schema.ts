import * as z from 'zod';

// workerd and the site's content security policy both forbid generated code. Schemas import Zod from
// here, so that this is set before the first one is built.
z.config({ jitless: true });

export { z };

export const columnName = z.string().min(1);

export const seed = z
  .int()
  .min(0)
  .max(2 ** 32 - 1)
  .default(1)
  .describe('Seed of the random streams. The same seed gives the same draws everywhere.');

export const significanceLevel = z.number().gt(0).lt(1).default(0.05).describe('Significance level.');

/** A figure that may not exist. A warning in the same result says why it does not. */
export const figure = z.number().nullable();

export const noticeSchema = z
  .object({
    code: z.string().describe('Stable name of the cause, for programs.'),
    message: z.string().describe('The cause and the way out, in English.'),
    translations: z.object({ id: z.string().describe('The message in Bahasa Indonesia.') }),
    column: z.string().optional(),
    row: z.int().optional().describe('Row number, as a spreadsheet shows it.'),
    ids: z.array(z.string()).optional().describe('The areas concerned.'),
  })
  .meta({ id: 'Notice' });
