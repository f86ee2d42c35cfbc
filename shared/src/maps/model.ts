import type { MultiPolygon, Polygon, Position } from 'geojson';
import type { Language, Text } from '../contract/text.ts';
import type { ClassMethod } from '../diagnostics/class-breaks.ts';

/** Plain text, never markup: the same in both languages, or one for each. */
export type Label = string | Text;

/** One entry for each area, in the order of `MapModel.areas`; null where there is none. */
export type Values = (number | null)[];

export interface MapArea {
  id: string;
  name?: string;
  /** Rings may be wound either way. */
  boundary?: Polygon | MultiPolygon | null;
  /** Drawn as a dot where there is no boundary. An area with neither appears only in the table. */
  point?: Position | null;
}

/**
 * How a layer's figures depend on the case counts, which decides what suppression hides.
 *
 * - `count`: its values are counts of people.
 * - `derived`: each is worked out from its own area's count, like a crude rate.
 * - `model`: each draws on the counts of many areas, like a fitted value or a smoothed rate.
 * - `independent`: it owes nothing to the counts, like population or altitude.
 */
export type Relation = 'count' | 'derived' | 'model' | 'independent';

/** A set of areas drawn with one line around it, such as a cluster. */
export interface Outline {
  label: Label;
  ids: string[];
  /** Drawn faintly, as for a cluster that chance could explain. */
  tentative?: boolean;
  figures?: { label: Label; value: number | null }[];
  /** Set by suppression, which has removed the figures. */
  suppressed?: boolean;
}

interface LayerBase {
  id: string;
  label: Label;
  /** A sentence on how to read the layer. */
  description?: Label;
  /** The heading that the layer menu lists it under. */
  group?: Label;
  /** Left out, suppression assumes the worst. */
  relation?: Relation;
  /** Areas drawn pale, and the reason, such as "Not significant". */
  muted?: { label: Label; areas: boolean[] };
  /** Further figures for the tooltip and the table. */
  details?: { label: Label; values: Values }[];
  outlines?: Outline[];
  /** Set by suppression: the areas whose figures it has removed. */
  suppressed?: boolean[];
}

export interface NumericLayer extends LayerBase {
  kind: 'numeric';
  values: Values;
  /** The value that means "no effect". Colours diverge from it. */
  neutral?: number;
  interval?: { label: Label; lower: Values; upper: Values };
  /** Default: natural. */
  method?: ClassMethod;
  /** Default: 5. */
  classes?: number;
  /** For a layer with no neutral value. Default: warm. */
  palette?: 'warm' | 'cool';
}

export interface CategoricalLayer extends LayerBase {
  kind: 'categorical';
  /** Positions in `categories`. */
  values: Values;
  /** A `background` category, such as "In no cluster", is drawn in grey. */
  categories: { label: Label; background?: boolean }[];
  /** Whether the categories run from low to high. */
  ordered?: boolean;
}

export type Layer = NumericLayer | CategoricalLayer;

/** Everything that a map shows, as plain JSON. */
export interface MapModel {
  title?: Label;
  notes?: Label;
  source?: Label;
  /** Whether coordinates are longitude and latitude. Otherwise x runs east and y north, in any one unit. */
  geographic: boolean;
  areas: MapArea[];
  layers: Layer[];
  /** A backdrop for dots. */
  land?: MultiPolygon;
  /** The case counts behind the layers, a list for each response. Read by suppression, and never shown. */
  counts?: Values[];
  /** Set by suppression: the range of counts that it hid. */
  suppressedCounts?: { from: number; to: number };
}

export function textIn(label: Label, language: Language): string {
  return typeof label === 'string' ? label : label[language];
}

export function nameOf(area: MapArea): string {
  return area.name || area.id;
}

/** In a sentence, a bare code would read as a figure. */
export function mentionOf(area: MapArea): string {
  return nameOf(area).replace(/^[\d.]+$/, '#$&');
}

export function polygonsOf({ boundary }: Pick<MapArea, 'boundary'>): Position[][][] {
  if (!boundary) return [];
  return boundary.type === 'Polygon' ? [boundary.coordinates] : boundary.coordinates;
}

/** The layer of that id, else the first. */
export function layerOf(model: MapModel, id?: string): Layer {
  return model.layers.find((layer) => layer.id === id) ?? model.layers[0];
}

/** Every vertex of an area's boundary, or else its point. */
export function positionsOf(area: Pick<MapArea, 'boundary' | 'point'>): Position[] {
  const vertices = polygonsOf(area).flat(2);
  return vertices.length === 0 && area.point ? [area.point] : vertices;
}

/** Whether the layer draws, or may draw, on the counts of many areas at once. */
export function isPooled({ relation }: Layer): boolean {
  return relation === 'model' || relation === undefined;
}

export function titleOf(model: MapModel, language: Language, layer = model.layers[0]): string {
  return textIn(model.title ?? '', language) || textIn(layer.label, language);
}
