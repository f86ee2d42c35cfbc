import { areasRequestSchema, type AreasRequest } from '#engine/contract';
import { readMap, toCsv, toGeoJson, type AreaMap, type AreaTable } from '#engine/files';
import { messageIn, type Notice } from '#engine/notices';
import { areaTable, predictionTable, type Outcome } from '#engine/results';
import type { Gathered } from './gather.ts';
import type { Format, MapOptions, OutputOptions } from './options.ts';
import { jsonText, warn } from './terminal.ts';

const areasOf = (request: Gathered['request']): AreasRequest => areasRequestSchema.strip().parse(request);

/** The areas with their names alone, which needs no join. */
const readRoster = (request: Gathered['request']): Promise<AreaMap> =>
  readMap({ ...areasOf(request), boundaries: undefined });

/** A row for each area, or for each new place where the request asks for predictions. */
async function rowsOf(
  outcome: Outcome,
  request: Gathered['request'],
  read: typeof readRoster,
): Promise<[AreaTable, AreaMap]> {
  const predicted = outcome.operation === 'fit' ? predictionTable(outcome.result) : undefined;
  if (predicted) return [predicted, await readRoster({ ...outcome.result.settings, data: request.predict })];
  const map = await read(request);
  return [areaTable(outcome, map), map];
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
  if (format === 'csv')
    return toCsv((await rowsOf(outcome, request, readRoster))[0], { decimal: options.csvDecimal });
  if (format === 'geojson')
    return jsonText(toGeoJson(...(await rowsOf(outcome, request, (own) => readMap(areasOf(own))))));
  const { drawMap } = await import('./map-file.ts');
  const { text, warnings } = await drawMap(outcome, await readMap(areasOf(request)), { ...options, example });
  tell(warnings);
  return text;
}
