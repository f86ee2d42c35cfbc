import type { Language, Text } from '../contract/text.ts';
import * as say from './messages.ts';
import {
  isPooled,
  mentionOf,
  textIn,
  type Label,
  type Layer,
  type MapModel,
  type NumericLayer,
} from './model.ts';
import { columnFormat } from './numbers.ts';

const MOST_LISTED = 8;

/** What the map shows, in sentences, for those who cannot see it. It reads only the values that are drawn. */
export function describeLayer(model: MapModel, layer: Layer, language: Language): string {
  const sentences = [say.mapOfAreas(textIn(layer.label, language), model.areas.length)];
  const tally = (label: Label, holds: (area: number) => boolean | undefined): void => {
    const count = model.areas.filter((_, area) => holds(area)).length;
    if (count > 0) sentences.push(say.areasOfKind(textIn(label, language), count));
  };
  const { values, muted, suppressed, outlines = [] } = layer;
  if (layer.kind === 'numeric') sentences.push(...describeRange(model, layer, language));
  else {
    layer.categories
      .slice(0, MOST_LISTED)
      .forEach(({ label }, index) => tally(label, (area) => values[area] === index));
    tally(say.WORDS.otherCategories, (area) => (values[area] ?? 0) >= MOST_LISTED);
  }
  const names = new Map(outlines.length > 0 ? model.areas.map((area) => [area.id, mentionOf(area)]) : []);
  for (const { label, ids } of outlines.filter(({ tentative }) => !tentative).slice(0, MOST_LISTED)) {
    sentences.push(
      say.outlineMembers(
        textIn(label, language),
        ids.map((id) => names.get(id) ?? id),
      ),
    );
  }
  if (muted) tally(muted.label, (area) => muted.areas[area] && values[area] !== null);
  tally(say.WORDS.suppressed, (area) => suppressed?.[area]);
  tally(say.WORDS.missing, (area) => values[area] === null && !suppressed?.[area]);
  tally(say.UNPLACED, (area) => !model.areas[area].boundary && !model.areas[area].point);
  return sentences.map((sentence) => sentence[language]).join(' ');
}

function describeRange({ areas }: MapModel, { values }: NumericLayer, language: Language): Text[] {
  const ranked = values
    .flatMap((value, area) => (value === null ? [] : { value, area }))
    .sort((first, second) => second.value - first.value);
  if (ranked.length === 0) return [];
  const format = columnFormat(values, language);
  const lowest = ranked[ranked.length - 1];
  if (lowest.value === ranked[0].value) return [say.sameEverywhere(format(lowest.value))];
  const place = ({ value, area }: typeof lowest): string => `${mentionOf(areas[area])} (${format(value)})`;
  const highest = ranked.slice(0, 3).filter(({ value }) => value > lowest.value);
  const ties = ranked.filter(({ value }) => value === lowest.value).length;
  const median = (ranked[(ranked.length - 1) >> 1].value + ranked[ranked.length >> 1].value) / 2;
  return [
    say.extremes(
      highest.map(place),
      ties > 1 ? `${say.severalAreas(ties)[language]} (${format(lowest.value)})` : place(lowest),
      columnFormat([...values, median], language)(median),
    ),
  ];
}

/** The lines under a map: what was suppressed, the notes, and the sources. */
export function footnotesOf(model: MapModel, layer: Layer, language: Language): string[] {
  const { suppressedCounts: hidden, notes, source, land } = model;
  const rounded = layer.kind === 'numeric' && isPooled(layer) ? ` ${say.WORDS.rounded[language]}` : '';
  const credits = [
    source && `${say.WORDS.source[language]}: ${textIn(source, language)}`,
    land?.coordinates.length && say.WORDS.landCredit[language],
  ];
  return [
    hidden &&
      layer.suppressed?.includes(true) &&
      say.suppressionNote(hidden.from, hidden.to)[language] + rounded,
    notes && textIn(notes, language),
    credits.filter(Boolean).join(' · '),
  ].filter((line) => typeof line === 'string' && line !== '') as string[];
}
