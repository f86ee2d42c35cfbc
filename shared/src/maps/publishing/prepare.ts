import type { Notice } from '../../contract/notices.ts';
import type { Language } from '../../contract/text.ts';
import type { MapModel } from '../model.ts';
import { mapLists } from './per-area.ts';
import { suppress, type Suppression } from './suppress.ts';
import { thinAreas } from './thin.ts';

/** A map as it is stored and served. Every later version must still open format 1. */
export interface PublishedMap extends Omit<MapModel, 'counts'> {
  format: 1;
  /** The language to open in, where the page around the map names neither. */
  language: Language;
}

/** What may be published of a map: only what it shows, less whatever would give back a small count. */
export function prepareMap(
  model: MapModel & { language?: Language },
  suppression: Suppression = {},
): { map: PublishedMap; warnings: Notice[] } {
  const { title, notes, source, geographic, areas, land, language = 'en' } = model;
  // In a table sorted by cases, a hidden row's place would tell its count.
  const collator = new Intl.Collator('en', { numeric: true });
  const order = [...areas.keys()].sort((first, second) =>
    collator.compare(areas[first].id, areas[second].id),
  );
  const inOrder = <Item>(list: Item[]): Item[] => order.map((area) => list[area]);
  const sorted = {
    ...model,
    areas: inOrder(areas),
    counts: model.counts?.map(inOrder),
    layers: model.layers.map((layer) => ({
      ...mapLists(layer, inOrder, inOrder),
      outlines: layer.outlines?.map((outline) => ({
        ...outline,
        ids: outline.ids.toSorted(collator.compare),
      })),
    })),
  };
  const { layers, range, warnings } = suppress(sorted, suppression);
  return {
    map: {
      format: 1,
      language,
      title,
      notes,
      source,
      suppressedCounts: range,
      geographic,
      areas: thinAreas(sorted.areas),
      layers,
      land,
    },
    warnings,
  };
}
