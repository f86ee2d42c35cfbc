import type { Language } from '../contract/text.ts';
import type { AreaColumn, AreaValue } from '../exports/area-table.ts';
import { toCsv } from '../exports/csv.ts';
import { WORDS } from './messages.ts';
import { nameOf, textIn, type Label, type Layer, type MapModel } from './model.ts';

/** Every layer's figures at full precision. An empty cell is no data; a suppressed one says so. */
export function mapCsv({ areas, layers }: MapModel, language: Language = 'en'): string {
  const names = { name: WORDS.area[language], values: areas.map(nameOf) };
  const columns = [names, ...layers.flatMap((layer) => layerColumns(layer, language))];
  // Spreadsheets set to Indonesian expect decimal commas.
  return toCsv({ ids: areas.map(({ id }) => id), columns }, { decimal: language === 'id' ? ',' : '.' });
}

function layerColumns(layer: Layer, language: Language): AreaColumn[] {
  const column = (labels: Label[], cells: AreaValue[]): AreaColumn => ({
    name: labels.map((label) => textIn(label, language)).join(': '),
    values: cells.map((cell, area) => (layer.suppressed?.[area] ? WORDS.suppressed[language] : cell)),
  });
  const { label, values, details = [], muted } = layer;
  const columns: AreaColumn[] = [];
  if (layer.kind === 'categorical') {
    const names = values.map((value) =>
      value === null ? null : textIn(layer.categories[value].label, language),
    );
    columns.push(column([label], names));
  } else {
    columns.push(column([label], values));
    for (const end of ['lower', 'upper'] as const) {
      if (layer.interval)
        columns.push(column([label, layer.interval.label, WORDS[end]], layer.interval[end]));
    }
  }
  for (const detail of details) columns.push(column([label, detail.label], detail.values));
  if (muted) {
    const flags = muted.areas.map((flag, area) =>
      values[area] === null ? null : WORDS[flag ? 'yes' : 'no'][language],
    );
    columns.push(column([label, muted.label], flags));
  }
  return columns;
}
