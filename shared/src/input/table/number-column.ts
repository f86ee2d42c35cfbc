import { isAbsentNumber, type Cell } from './cells.ts';
import { plainValue, readNumber, type DecimalMark } from './number-cell.ts';

/** What a column's own cells show of how its numbers are written. */
export interface Survey {
  /** The values under each decimal mark; NaN where there is none. */
  values: Record<DecimalMark, Float64Array>;
  /** How many cells only this mark can read. */
  votes: Record<DecimalMark, number>;
  numbers: number;
  /** Positions of the cells that are neither numbers nor missing. */
  words: number[];
  /** How many of those words are numbers with something amiss. They must not make a column categorical. */
  spoilt: number;
  /** Positions of the cells that read both ways, such as 1.234. */
  ambiguous: number[];
  percents: number[];
}

/** (1.5), 1.5-, 12*, 1.2.3 and 12.5 km. */
const SPOILT_NUMBER = /^\([\d.,]+\)$|^-?[\d.,]+(?:[*¹²³†]+\)?)?$|^-?\d+[.,]\d+ ?\D+$/;

export function surveyColumn(cells: Cell[]): Survey {
  const empty = (): Float64Array => new Float64Array(cells.length).fill(NaN);
  const [point, comma] = [empty(), empty()];
  const survey: Survey = {
    values: { '.': point, ',': comma },
    votes: { '.': 0, ',': 0 },
    numbers: 0,
    words: [],
    spoilt: 0,
    ambiguous: [],
    percents: [],
  };
  cells.forEach((cell, index) => {
    const plain = typeof cell === 'string' ? plainValue(cell) : cell;
    if (!Number.isNaN(plain)) {
      survey.numbers++;
      const mark = typeof cell === 'string' && (cell.includes('.') ? '.' : cell.includes(',') && ',');
      if (mark) survey.votes[mark]++;
      if (mark !== ',') point[index] = plain;
      if (mark !== '.') comma[index] = plain;
      return;
    }
    const readings = readNumber(cell);
    if (!readings) {
      if (isAbsentNumber(cell)) return;
      survey.words.push(index);
      if (SPOILT_NUMBER.test(String(cell))) survey.spoilt++;
      return;
    }
    survey.numbers++;
    point[index] = readings['.'];
    comma[index] = readings[','];
    if (readings.percent) survey.percents.push(index);
    if (Number.isNaN(comma[index])) survey.votes['.']++;
    else if (Number.isNaN(point[index])) survey.votes[',']++;
    else if (point[index] !== comma[index]) survey.ambiguous.push(index);
  });
  return survey;
}

export function isMostlyNumbers({ numbers, words, spoilt }: Survey): boolean {
  return numbers + spoilt >= words.length - spoilt;
}

/** The mark that most of a column's telling cells use, if any cell tells. */
export function ownMark({ votes }: Survey): DecimalMark | undefined {
  if (votes['.'] + votes[','] === 0) return undefined;
  return votes['.'] >= votes[','] ? '.' : ',';
}

/**
 * Settles a column in which every marked cell reads both ways, from the marks that the file's other
 * columns use and from its separator. Gives nothing where the signs are absent or disagree.
 */
export function inferMark(
  cells: Cell[],
  { ambiguous, values }: Survey,
  marksElsewhere: Set<DecimalMark>,
  separator?: string,
): DecimalMark | undefined {
  const texts = ambiguous.map((index) => String(cells[index]));
  const written = texts[0].includes('.') ? '.' : ',';
  const bare = values['.'].filter((value, index) => Math.abs(value) > 0 && value === values[','][index]);
  const hasSmallBareCells = bare.length > 0 && bare.every((value) => Math.abs(value) < 1000);
  // Fixed decimals would write 987 as 987.000; free ones would write 12.340 as 12.34, and vary in length.
  const looksGrouped = hasSmallBareCells && (texts.length > 2 || texts.some((text) => text.endsWith('0')));
  let mark: DecimalMark | undefined;
  if (marksElsewhere.size > 0) mark = marksElsewhere.size === 1 ? [...marksElsewhere][0] : undefined;
  else if (separator === ',') mark = '.';
  else if (separator === ';' && (written === ',' || hasSmallBareCells)) mark = ',';
  return mark === written && looksGrouped ? undefined : mark;
}

/** The position of a bare fraction among percentages: 0.56 beside 55% could be 56% or 0.56%. */
export function fractionAmongPercents({ percents }: Survey, values: Float64Array): number | undefined {
  if (!percents.some((index) => Math.abs(values[index]) > 1)) return undefined;
  const marked = new Set(percents);
  const bare = [...values.keys()].filter((index) => !marked.has(index) && Math.abs(values[index]) > 0);
  return bare.every((index) => Math.abs(values[index]) <= 1) ? bare.at(0) : undefined;
}
