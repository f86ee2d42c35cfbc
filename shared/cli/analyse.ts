import { parseRequest } from '#engine/contract';
import { operations, type OperationName } from '#engine/operations';
import type { Outcome } from '#engine/results';
import { compute } from './compute.ts';
import { flagsOf, type Flag } from './flags/flag.ts';
import { wrongFormat } from './flags/messages.ts';
import { applyFlags, inTermsOfFlags, parseWords } from './flags/parse.ts';
import { render } from './formats.ts';
import { gather } from './gather.ts';
import { formatSchema, mapSchema, outputSchema, sourceSchema, type Format } from './options.ts';
import { formatOf, openOutput } from './output.ts';

const ownSchema = outputSchema.extend({ ...sourceSchema.shape, ...mapSchema.shape });

/** A flag that does nothing must not pass unnoticed: someone may count on --suppress to hide a count. */
function checkFormat(format: Format, used: Flag[]): void {
  for (const { name, path } of used) {
    const formats =
      path[0] in mapSchema.shape ? ['html', 'svg'] : name === 'csv-decimal' ? ['csv'] : [format];
    if (!formats.includes(format)) throw wrongFormat(name, formats);
  }
}

/** Runs one of the five operations. */
export async function analyse(operation: OperationName, words: string[]): Promise<void> {
  const { requestSchema, run } = operations[operation];
  const [requestFlags, ownFlags] = [flagsOf(requestSchema), flagsOf(ownSchema)];
  const flags = [...requestFlags, ...ownFlags];
  const parsed = parseWords(words, flags, `kantong ${operation}`);
  try {
    const options = parseRequest(ownSchema, applyFlags({}, ownFlags, parsed.given));
    const format = options.format ?? formatOf(options.output, formatSchema.options);
    checkFormat(format, [...parsed.given.keys()]);
    const gathered = await gather(operation, requestFlags, parsed, options);
    const write = await openOutput(options.output, gathered.paths);
    const result = await compute<Outcome['result']>(options, (runOptions) =>
      run(gathered.request, runOptions),
    );
    const warnings = [...gathered.warnings, ...result.warnings];
    const outcome = { operation, result: { ...result, warnings } } as Outcome;
    await write(await render(outcome, gathered, { ...options, format }));
  } catch (error) {
    throw inTermsOfFlags(error, flags);
  }
}
