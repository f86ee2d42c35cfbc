import type { AreasSettings } from '../../contract/areas.ts';
import type { FitResult } from '../../contract/fit.ts';
import type { ScanResult } from '../../contract/scan.ts';
import type { Layer, Values } from '../model.ts';
import { looksLikeCounts } from '../publishing/small-counts.ts';
import { fitLayers } from './fit.ts';
import { rateLayer } from './rates.ts';
import { scanLayers } from './scan.ts';
import { numbersIn, spreadOver, type ResultLayers, type Sheet } from './sheet.ts';
import { variableLayers, type Roles } from './variables.ts';

export type MappedResult = FitResult | ScanResult;

const listed = (names: string | string[] | undefined): string[] => [names ?? []].flat();

/** Every layer that a result gives, the most telling first, and then the table's own columns. */
export function layersOf(result: MappedResult | undefined, sheet: Sheet): ResultLayers {
  if (!result) return { layers: variableLayers(sheet, { counts: [], exposures: [], predictors: [], skipped: [] }), counts: undefined };
  const { layers, counts, roles } = 'clusters' in result ? ofScan(result, sheet) : ofFit(result, sheet);
  const { id, location }: AreasSettings = result.settings;
  const skipped = [...listed(id), ...Object.values(location ?? {})];
  return { layers: [...layers, ...variableLayers(sheet, { ...roles, skipped })], counts };
}

type Part = ResultLayers & { roles: Omit<Roles, 'skipped'> };

function ofScan(result: ScanResult, sheet: Sheet): Part {
  const { cases, population, expected, model } = result.settings;
  const counts = spreadOver(sheet, result.ids)(result.cases);
  const people = numbersIn(sheet, population);
  const rates = people && population ? [rateLayer({ name: cases, values: counts }, { name: population, values: people }, model)] : [];
  return {
    layers: [...scanLayers(result, sheet), ...rates],
    counts: [counts],
    roles: { counts: [cases], exposures: [...listed(population), ...listed(expected)], predictors: [] },
  };
}

function ofFit(result: FitResult, sheet: Sheet): Part {
  const { family, cuts, predictors, zeroPredictors = [] } = result.settings;
  const [responses, exposures] = [listed(result.settings.response), listed(result.settings.exposure)];
  const lists = responses.map((name) => numbersIn(sheet, name));
  // Levels and yes-or-no outcomes describe the area, and count nobody. Any other whole numbers may.
  const isLevel = (family === 'ordinal' && !cuts) || (family === 'binomial' && exposures.length === 0);
  const areCounts = !isLevel && lists.every((list): list is Values => list !== undefined && looksLikeCounts(list));
  const rates = responses.flatMap((name, order): Layer[] => {
    const exposure = exposures[order] ?? exposures[0];
    const [values, sizes] = [lists[order], numbersIn(sheet, exposure)];
    if (!areCounts || !values || !sizes) return [];
    return [rateLayer({ name, values }, { name: exposure, values: sizes }, family === 'binomial' ? family : 'poisson')];
  });
  const layers = fitLayers(result, responses, sheet);
  return {
    layers: result.local ? [...layers, ...rates] : [...rates, ...layers],
    counts: lists.includes(undefined) ? undefined : areCounts ? (lists as Values[]) : [],
    roles: { counts: areCounts ? responses : [], exposures, predictors: [...predictors, ...zeroPredictors] },
  };
}
