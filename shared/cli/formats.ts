import { areasRequestSchema } from '#engine/contract';
import { readMap, toCsv, toGeoJson, type AreaMap, type AreaTable } from '#engine/files';
import { KantongError, messageIn, type Notice } from '#engine/notices';
import { areaTable, predictionTable, type Outcome } from '#engine/results';
import type { Request } from './flags/parse.ts';
import type { Gathered } from './gather.ts';
import type { Format, MapOptions, OutputOptions } from './options.ts';
import { jsonText, warn } from './terminal.ts';

const readAreaMap = (request: Request): Promise<AreaMap> =>
  readMap(areasRequestSchema.strip().parse(request));

/** Every row's id and name. A fault in coordinates that the analysis never used must not cost its result. */
const readRoster = (request: Request): Promise<AreaMap | undefined> =>
  readAreaMap({ ...request, boundaries: undefined }).catch((error: unknown) => {
    if (error instanceof KantongError) return undefined;
    throw error;
  });

const predictionsOf = (outcome: Outcome): AreaTable | undefined =>
  outcome.operation === 'fit' ? predictionTable(outcome.result) : undefined;

async function writeGeoJson(outcome: Outcome, request: Request): Promise<string> {
  const predictions = predictionsOf(outcome);
  const { id, location, decimal } = outcome.result.settings;
  const places = { data: request.predict, location, decimal };
  // New places need not have the fitted table's id column.
  const map = await (predictions
    ? readAreaMap({ ...places, id }).catch(() => readAreaMap(places))
    : readAreaMap(request));
  return jsonText(toGeoJson(predictions ?? areaTable(outcome, map), map));
}

/** The text of a result. Where the format has no place for warnings, they go to standard error. */
export async function render(
  outcome: Outcome,
  { request, example }: Gathered,
  options: OutputOptions & MapOptions & { format: Format },
): Promise<string> {
  const { format, language, output } = options;
  if (format === 'json') return jsonText(outcome.result);
  if (format === 'report') {
    const [{ writeReport }, { pageWidth }] = await Promise.all([
      import('./report/report.ts'),
      import('./report/text.ts'),
    ]);
    const roster =
      outcome.operation === 'fit' && outcome.result.local ? await readRoster(request) : undefined;
    const origin = example ? [example.title, example.credit] : [];
    return writeReport(outcome, { language, width: pageWidth(output), roster, origin });
  }
  const tell = (warnings: Notice[]): void =>
    warnings.forEach((warning) => warn(`! ${messageIn(warning, language)}`));
  tell(outcome.result.warnings);
  if (format === 'geojson') return writeGeoJson(outcome, request);
  if (format === 'csv') {
    const table = predictionsOf(outcome) ?? areaTable(outcome, await readRoster(request));
    return toCsv(table, { decimal: options.csvDecimal });
  }
  const { drawMap } = await import('./map-file.ts');
  const { text, warnings } = await drawMap(outcome, await readAreaMap(request), { ...options, example });
  tell(warnings);
  return text;
}
