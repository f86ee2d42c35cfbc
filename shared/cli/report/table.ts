import type { Language } from '#engine/notices';
import { formatCell, type SummaryTable } from '#engine/results';
import { harmless } from '../terminal.ts';
import { displayWidth, heading, wrap } from './text.ts';

const GAP = '  ';
/** Text is never squeezed below this; the table is split instead. */
const NARROWEST_TEXT = 22;

interface Column {
  /** The heading, then the cells. */
  texts: string[];
  isText: boolean;
  width: number;
}

const widest = (texts: string[]): number =>
  texts.reduce((most, text) => Math.max(most, displayWidth(text)), 0);
const widthOf = (columns: Column[]): number =>
  columns.reduce((sum, { width }) => sum + GAP.length + width, 0) - GAP.length;

/** Narrows columns until they fit: first by breaking headings, then by wrapping the widest text. */
function squeeze(columns: Column[], room: number): Column[] {
  if (widthOf(columns) <= room) return columns;
  const squeezed = columns.map((column) => ({
    ...column,
    width: widest([...wrap(column.texts[0], column.width / 2 + 3), ...column.texts.slice(1)]),
  }));
  for (const column of squeezed.filter(({ isText }) => isText).sort((a, b) => b.width - a.width)) {
    const wanted = Math.max(NARROWEST_TEXT, column.width - Math.max(0, widthOf(squeezed) - room));
    column.width = Math.min(column.width, widest(column.texts.flatMap((text) => wrap(text, wanted))));
  }
  return squeezed;
}

/** Splits columns into parts that fit, each led by the first column. */
function split([first, ...others]: Column[], room: number): Column[][] {
  const parts = [[first]];
  for (const column of others) {
    const part = parts[parts.length - 1];
    if (part.length > 1 && widthOf([...part, column]) > room) parts.push([first, column]);
    else part.push(column);
  }
  return parts;
}

function drawRow(columns: Column[], row: number): string[] {
  const cells = columns.map(({ texts, width }) => wrap(texts[row], width));
  const height = Math.max(...cells.map(({ length }) => length));
  return Array.from({ length: height }, (_, line) =>
    columns
      .map(({ isText, width }, column) => {
        // Headings sit on the rule, and cells hang from the top.
        const text = cells[column][row === 0 ? line - height + cells[column].length : line] ?? '';
        const padding = ' '.repeat(Math.max(0, width - displayWidth(text)));
        return isText ? text + padding : padding + text;
      })
      .join(GAP)
      .trimEnd(),
  );
}

export function drawTable(
  { title, note, columns, rows }: SummaryTable,
  language: Language,
  width: number,
): string[] {
  const measured = columns.map((column, index): Column => {
    const cells = [column.heading, ...rows.map((row) => row[index])];
    const texts = cells.map((cell) => harmless(formatCell(cell, column.kind, language)));
    return { texts, isText: column.kind === 'text', width: widest(texts) };
  });
  const parts = split(squeeze(measured, width), width).flatMap((part, index) => [
    ...(index > 0 ? [''] : []),
    ...part[0].texts.flatMap((_, row) => drawRow(part, row)),
  ]);
  return [...heading(title[language]), ...parts, ...(note ? ['', ...wrap(note[language], width)] : [])];
}
