import type { Language } from '../contract/text.ts';
import { WORDS } from './messages.ts';
import { nameOf, textIn, type Label, type Layer, type MapModel } from './model.ts';

type Cell = string | number | null;

/** Every layer's figures at full precision. An empty cell is no data; a suppressed one says so. */
export function mapCsv({ areas, layers }: MapModel, language: Language = 'en'): string {
  const columns: Cell[][] = [
    ['id', ...areas.map(({ id }) => id)],
    [WORDS.area[language], ...areas.map(nameOf)],
    ...layers.flatMap((layer) => layerColumns(layer, language)),
  ];
  const lines = columns[0].map((_, row) => columns.map((column) => writeCell(column[row])).join(','));
  // Without the byte order mark, Excel reads UTF-8 as a legacy code page.
  return `\ufeff${lines.join('\r\n')}\r\n`;
}

function layerColumns(layer: Layer, language: Language): Cell[][] {
  const column = (labels: Label[], cells: Cell[]): Cell[] => [
    labels.map((label) => textIn(label, language)).join(': '),
    ...cells.map((cell, area) => (layer.suppressed?.[area] ? WORDS.suppressed[language] : cell)),
  ];
  const { label, values, details = [], muted } = layer;
  const columns: Cell[][] = [];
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

function writeCell(cell: Cell): string {
  if (typeof cell !== 'string') return String(cell ?? '');
  // A spreadsheet would run text that starts like a formula; the apostrophe keeps it text.
  return `"${(/^\s*[=+\-@＝＋－＠]|^[\t\r]/.test(cell) ? `'${cell}` : cell).replaceAll('"', '""')}"`;
}
