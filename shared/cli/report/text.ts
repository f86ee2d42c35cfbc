import { eastAsianWidth } from 'get-east-asian-width';
import { harmless } from '../terminal.ts';

const USUAL_WIDTH = 100;
const NARROWEST = 60;
const WIDEST = 140;

/** The width to write to. Off a terminal it is fixed, so that a saved report is the same everywhere. */
export function pageWidth(output?: string): number {
  const columns = output === undefined ? process.stdout.columns : undefined;
  return columns ? Math.min(Math.max(columns, NARROWEST), WIDEST) : USUAL_WIDTH;
}

/** How many cells of a terminal the text takes: none for an accent, and two for a Japanese character. */
export function displayWidth(text: string): number {
  const visible = [...text.replace(/[\p{Mn}\p{Cf}]/gu, '')];
  return visible.reduce((width, character) => width + eastAsianWidth(character.codePointAt(0) ?? 0), 0);
}

/** Breaks text into lines between words. The first line opens with `opening`, and the rest align under it. */
export function wrap(text: string, width: number, opening = ''): string[] {
  const lines: string[] = [];
  let [line, used] = [opening, opening.length];
  for (const word of harmless(text).split(' ')) {
    const size = displayWidth(word);
    if (used > opening.length && used + 1 + size > width) {
      lines.push(line);
      [line, used] = [' '.repeat(opening.length), opening.length];
    }
    const gap = used > opening.length ? ' ' : '';
    line += gap + word;
    used += gap.length + size;
  }
  return [...lines, line];
}

export function heading(text: string, rule = '-'): string[] {
  const title = harmless(text);
  return [title, rule.repeat(displayWidth(title))];
}

/** Joins blocks of lines, with an empty line between them. */
export const page = (blocks: string[][]): string =>
  `${blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`;
