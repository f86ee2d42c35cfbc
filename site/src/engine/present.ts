// From a result to what the page shows and saves: its map, its tables and its files.
import * as contract from '#engine/contract';
import { readMap, toCsv, toGeoJson, type AreaMap } from '#engine/files';
import { mapOf } from '#engine/map-layers';
import { positionsOf, prepareMap, type MapModel, type Suppression } from '#engine/maps';
import type { Notice } from '#engine/notices';
import { areaTable, predictionTable, summaryTables, type Outcome, type SummaryTable } from '#engine/results';
import { addLand } from '../map/land.ts';
import type { Finished, ProjectFile } from '../project/project.ts';
import { noticeOf, outdatedResult } from './messages.ts';
import { areasRequest, readOnce } from './source.ts';

export interface Presentation {
  outcome: Outcome;
  tables: SummaryTable[];
  /** Absent where no area has a place. */
  model?: MapModel;
  /** Those about the files, then the result's own. */
  warnings: Notice[];
}

export interface Shown {
  files: ProjectFile[];
  finished: Finished;
}

type Built = Presentation & { areaMap?: AreaMap };

const RESULT_SCHEMAS = {
  study: contract.studyResultSchema,
  fit: contract.fitResultSchema,
  scan: contract.scanResultSchema,
  smooth: contract.smoothResultSchema,
  diagnose: contract.diagnoseResultSchema,
};

let latest: { id: string; built: Promise<Built> } | undefined;

async function build({ files, finished: { operation, request, result: json } }: Shown): Promise<Built> {
  const result: unknown = JSON.parse(await json.text());
  if (!RESULT_SCHEMAS[operation].safeParse(result).success) throw outdatedResult();
  const outcome = { operation, result } as Outcome;
  const warnings = [...(await readOnce(files, request)).warnings, ...outcome.result.warnings];
  // A global model needs no places, so its result stands even where they cannot be read.
  const areaMap = await readMap(await areasRequest(files, request)).catch((error: unknown) => {
    warnings.push(noticeOf(error));
    return undefined;
  });
  const model = areaMap && mapOf(areaMap, outcome.result);
  const isDrawable = model?.layers.length && model.areas.some((area) => positionsOf(area).length > 0);
  return {
    outcome,
    tables: summaryTables(outcome, areaMap),
    model: isDrawable ? await addLand(model) : undefined,
    warnings,
    areaMap,
  };
}

function buildOnce(shown: Shown): Promise<Built> {
  if (latest?.id !== shown.finished.id) latest = { id: shown.finished.id, built: build(shown) };
  return latest.built;
}

export async function present(shown: Shown): Promise<Presentation> {
  const { areaMap, ...presentation } = await buildOnce(shown);
  return presentation;
}

export async function exportAreas(
  shown: Shown,
  what: 'table' | 'shapes' | 'predictions',
  decimal: '.' | ',',
): Promise<Blob> {
  const { outcome, areaMap } = await buildOnce(shown);
  const predictions =
    what === 'predictions' && outcome.operation === 'fit' && predictionTable(outcome.result);
  const table = predictions || areaTable(outcome, areaMap);
  return what === 'shapes' && areaMap
    ? new Blob([JSON.stringify(toGeoJson(table, areaMap))], { type: 'application/geo+json' })
    : new Blob([toCsv(table, { decimal })], { type: 'text/csv' });
}

/** The chosen layers, in that order, exactly as a server would store them. */
export async function previewPublished(
  shown: Shown,
  layerIds: string[],
  suppression: Suppression,
): Promise<ReturnType<typeof prepareMap> | undefined> {
  const { model } = await buildOnce(shown);
  const layers = layerIds.flatMap((id) => model?.layers.find((layer) => layer.id === id) ?? []);
  return model && layers.length > 0 ? prepareMap({ ...model, layers }, suppression) : undefined;
}
