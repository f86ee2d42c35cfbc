import type { Language } from '../contract/text.ts';
import { WORDS } from './messages.ts';
import { textIn, type Label, type Layer, type MapModel, type Outline, type Values } from './model.ts';
import { columnFormat } from './numbers.ts';

/** One column of a layer's figures, as the tooltip and the table show it. */
export interface Column {
  label: string;
  numeric: boolean;
  /** What the column sorts by. */
  values: Values;
  /** null where the area has no such figure. */
  text(area: number): string | null;
}

/** The layer's own value first, then whatever qualifies it. */
export function columnsOf(layer: Layer, language: Language): Column[] {
  const column = (
    label: Label,
    values: Values,
    write: (value: number, area: number) => string | null,
    numeric = true,
  ): Column => ({
    label: textIn(label, language),
    numeric,
    values,
    text: (area) => (values[area] === null ? null : write(values[area], area)),
  });
  const columns: Column[] = [];
  if (layer.kind === 'categorical') {
    columns.push(
      column(layer.label, layer.values, (value) => textIn(layer.categories[value].label, language), false),
    );
  } else {
    const format = columnFormat(layer.values, language);
    columns.push(column(layer.label, layer.values, format));
    if (layer.interval) {
      const { label, lower, upper } = layer.interval;
      const range = (value: number, area: number): string | null =>
        upper[area] === null ? null : `${format(value)} ${WORDS.to[language]} ${format(upper[area])}`;
      columns.push(column(label, lower, range));
    }
  }
  for (const { label, values } of layer.details ?? [])
    columns.push(column(label, values, columnFormat(values, language)));
  if (layer.muted) {
    const flags = layer.muted.areas.map((muted, area) =>
      layer.values[area] === null ? null : Number(muted),
    );
    columns.push(column(layer.muted.label, flags, (flag) => WORDS[flag ? 'yes' : 'no'][language], false));
  }
  return columns;
}

/** For the table: the number of the outline that each area lies in. */
export function outlineColumns(
  { areas }: MapModel,
  { outlines = [], kind }: Layer,
  language: Language,
): Column[] {
  if (outlines.length === 0 || kind === 'categorical') return [];
  const numbers = new Map(
    outlines.flatMap(({ ids }, order) => ids.map((id) => [id, order + 1] as const)).reverse(),
  );
  const values = areas.map(({ id }) => numbers.get(id) ?? null);
  return [
    {
      label: WORDS.outline[language],
      numeric: true,
      values,
      text: (area) => values[area]?.toString() ?? null,
    },
  ];
}

/** Why an area has no value. */
export function absenceOf(layer: Layer, area: number, language: Language): string {
  return WORDS[layer.suppressed?.[area] ? 'suppressed' : 'missing'][language];
}

/** An outline's figures in one line. */
export function outlineFigures({ figures = [], suppressed }: Outline, language: Language): string {
  if (suppressed) return WORDS.outlineSuppressed[language];
  return figures
    .flatMap(({ label, value }) =>
      value === null ? [] : `${textIn(label, language)}\u00a0${columnFormat([value], language)(value)}`,
    )
    .join(' · ');
}
