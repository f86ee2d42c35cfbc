import { optionsOf } from '../contract/areas.ts';
import { parseRequest } from '../contract/parse-request.ts';
import { scanRequestSchema, type ScanResult } from '../contract/scan.ts';
import { Context, type RunOptions } from '../shards/context.ts';
import { readCounts } from './read-counts.ts';
import { scanAreas } from './scan-areas.ts';

export async function runScan(request: unknown, options?: RunOptions): Promise<ScanResult> {
  const checked = parseRequest(scanRequestSchema, request);
  const { areas, counts } = await readCounts(checked);
  const result = await scanAreas(areas, counts, checked, new Context(options));
  return {
    ...result,
    warnings: [...areas.warnings, ...result.warnings],
    settings: { ...areas.settings, ...optionsOf(checked) },
  };
}
