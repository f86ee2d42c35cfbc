import type { DiagnoseResult } from '../../contract/diagnose.ts';
import type { FitResult } from '../../contract/fit.ts';
import type { ScanResult } from '../../contract/scan.ts';
import type { SmoothResult } from '../../contract/smooth.ts';
import type { StudyResult } from '../../contract/study.ts';
import type { Label, Layer, Values } from '../model.ts';
import { looksLikeCounts } from '../publishing/small-counts.ts';
import { fitLayers } from './fit.ts';
import { totalRate } from './messages.ts';
import { rateLayer, rateScale, type RateScale } from './rates.ts';
import { scanLayers } from './scan.ts';
import { numbersIn, spreadOver, type Sheet } from './sheet.ts';
import { smoothLayers } from './smooth.ts';
import { variableLayers, type Roles } from './variables.ts';

export type MappedResult = FitResult | ScanResult | SmoothResult | DiagnoseResult | StudyResult;

interface ResultLayers {
  layers: Layer[];
  /** The counts behind the layers. Where they cannot be found, suppression will refuse. */
  counts?: Values[];
}

type Part = ResultLayers & { roles: Omit<Roles, 'skipped'> };

const listed = (names: string | string[] | undefined): string[] => [names ?? []].flat();

/** Every layer that a result gives, the most telling first, and then the table's own columns. */
export function layersOf(result: MappedResult | undefined, sheet: Sheet): ResultLayers {
  if (!result)
    return { layers: variableLayers(sheet, { counts: [], exposures: [], predictors: [], skipped: [] }) };
  // A table split by strata has several values for each area, and the sheet only the first.
  const isSplit = 'strata' in result.settings && Boolean(result.settings.strata?.length);
  const own = isSplit ? { ...sheet, columns: [] } : sheet;
  const { layers, roles, counts = isSplit ? addedUp(result, sheet) : undefined } = partOf(result, own);
  const skipped = [...listed(result.settings.id), ...Object.values(result.settings.location ?? {})];
  return { layers: [...layers, ...variableLayers(own, { ...roles, skipped })], counts };
}

/** Each area's cases over all its strata, which only the result has. An ordinal fit holds levels instead. */
function addedUp(result: MappedResult, sheet: Sheet): Values[] | undefined {
  if ('jackknife' in result) return [spreadOver(sheet, result.ids)(result.areas.direct)];
  if (!('findings' in result) || result.chosen.family === 'ordinal') return undefined;
  return [spreadOver(sheet, result.ids)(result.fit.observed)];
}

function partOf(result: MappedResult, sheet: Sheet): Part {
  if ('findings' in result) return ofStudy(result, sheet);
  if ('clusters' in result) return ofScan(result, sheet);
  const raw = ofResponses(result.settings, sheet);
  if ('global' in result) {
    const fitted = fitLayers(result, sheet);
    return { ...raw, layers: result.local ? [...fitted, ...raw.layers] : [...raw.layers, ...fitted] };
  }
  return 'jackknife' in result ? { ...raw, layers: withSmoothed(result, raw.layers, sheet) } : raw;
}

function ofScan(result: ScanResult, sheet: Sheet): Part {
  const { cases, population, expected, model } = result.settings;
  const counts = spreadOver(sheet, result.ids)(result.cases);
  const people = numbersIn(sheet, population);
  const rates =
    people && population
      ? [rateLayer({ name: cases, values: counts }, { name: population, values: people }, model)]
      : [];
  return {
    layers: [...scanLayers(result, sheet), ...rates],
    counts: [numbersIn(sheet, cases) ?? counts],
    roles: { counts: [cases], exposures: [...listed(population), ...listed(expected)], predictors: [] },
  };
}

type Model = Pick<FitResult['settings'], 'response' | 'exposure' | 'predictors'> &
  Partial<FitResult['settings']>;

/** The raw rates of a model's responses, and what the model says of the table's columns. */
function ofResponses(model: Model, sheet: Sheet, per?: number): Part {
  const { family, cuts, predictors, zeroPredictors = [] } = model;
  const [responses, exposures] = [listed(model.response), listed(model.exposure)];
  const lists = responses.map((name) => numbersIn(sheet, name));
  // Levels and yes-or-no outcomes describe the area, and count nobody. Any other whole numbers may.
  const isLevel = (family === 'ordinal' && !cuts) || (family === 'binomial' && exposures.length === 0);
  const areCounts = !isLevel && lists.every((list) => list && looksLikeCounts(list));
  const layers = responses.flatMap((name, order) => {
    const exposure = exposures[order] ?? exposures[0];
    const [values, sizes] = [lists[order], numbersIn(sheet, exposure)];
    if (!areCounts || !values || !sizes) return [];
    return rateLayer(
      { name, values },
      { name: exposure, values: sizes },
      family === 'binomial' ? family : 'poisson',
      per,
    );
  });
  return {
    layers,
    counts: lists.includes(undefined) ? undefined : areCounts ? (lists as Values[]) : [],
    roles: { counts: areCounts ? responses : [], exposures, predictors: [...predictors, ...zeroPredictors] },
  };
}

/** The smoothed rate, then the raw ones to compare it with, then its uncertainty. */
function withSmoothed(
  result: SmoothResult,
  raw: Layer[],
  sheet: Sheet,
  per?: number,
  label?: Label,
): Layer[] {
  const { response, exposure } = result.settings;
  const cases = { name: response, values: spreadOver(sheet, result.ids)(result.areas.direct) };
  const scale: RateScale = exposure
    ? rateScale(
        { ...cases, values: numbersIn(sheet, response) ?? cases.values },
        { name: exposure, values: numbersIn(sheet, exposure) ?? [] },
        per,
      )
    : { per: 1, label: response };
  const [rate, ...uncertainty] = smoothLayers(result, { ...scale, label: label ?? scale.label }, sheet);
  return [rate, ...raw, ...uncertainty];
}

function ofStudy({ fit, chosen, scan, smoothing, rates }: StudyResult, sheet: Sheet): Part {
  // The map states rates as the findings do.
  const raw = ofResponses(fit.settings, sheet, rates?.per);
  const clusters = scan ? scanLayers(scan, sheet, scan.relativeTo) : [];
  // Several responses are smoothed as one total, whose name would list them all.
  const { response, exposure } = fit.settings;
  const label = listed(response).length > 1 ? totalRate(exposure ? rates?.per : undefined) : undefined;
  const [first, ...others] = smoothing
    ? withSmoothed(smoothing, raw.layers, sheet, rates?.per, label)
    : raw.layers;
  const all = clusters.at(0)?.outlines ?? [];
  const outlines = all.slice(0, all.findLastIndex(({ tentative }) => !tentative) + 1);
  const opening = first ? [outlines.length > 0 ? { ...first, outlines } : first] : [];
  return { ...raw, layers: [...opening, ...others, ...clusters, ...fitLayers(fit, sheet, chosen.scope)] };
}
