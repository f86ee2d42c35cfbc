// Read here rather than by a library, as none gives all that guards against a misread: row numbers, number
// formats, formulas that were never calculated, and a bound on what is unzipped.
import type { Reading } from '../files/file.ts';
import { assumedChoice, damagedFile, orDamaged, unknownChoice } from '../files/messages.ts';
import type { ZipEntry } from '../files/zip.ts';
import { fold, type Cell } from '../table/cells.ts';
import { readNumber } from '../table/number-cell.ts';
import { readFormats } from './formats.ts';
import { readSheet, type Sheet } from './sheet.ts';
import { unescapeXml, walkXml, type Attributes } from './xml.ts';

export interface Workbook {
  grid: Cell[][];
  sheets: string[];
  sheet: string;
}

function elements(xml: Uint8Array, wanted: string): Attributes[] {
  const found: Attributes[] = [];
  walkXml(xml, { open: (name, attributes) => name === wanted && found.push(attributes()) });
  return found;
}

function readStrings(xml: Uint8Array): string[] {
  const strings: string[] = [];
  let [runs, isPhonetic] = ['', false];
  walkXml(xml, {
    open: (name) => (isPhonetic ||= name === 'rPh'),
    close(name, text) {
      if (name === 't' && !isPhonetic) runs += text;
      else if (name === 'rPh') isPhonetic = false;
      else if (name === 'si') {
        strings.push(runs);
        runs = '';
      }
    },
  });
  return strings;
}

/** A cover or a sheet of notes has few rows that hold a number beside something else. */
function holdsTable({ grid }: Sheet): boolean {
  const isRecord = (cells: Cell[]): boolean =>
    cells.filter((cell) => cell !== '').length > 1 && cells.some(readNumber);
  return grid.slice(0, 200).filter(isRecord).length > 2;
}

function findSheet(names: string[], wanted: string | number): number {
  const tests = [
    (name: string) => name === wanted,
    (name: string) => typeof wanted === 'string' && fold(name) === fold(wanted),
    (_: string, position: number) => position + 1 === Number(wanted),
    (name: string) => name === String(wanted),
  ];
  const position = tests.map((test) => names.findIndex(test)).find((found) => found >= 0);
  if (position === undefined) throw unknownChoice('sheet', String(wanted), names);
  return position;
}

/** Reads the sheet asked for, else the first visible one that holds a table. */
export function readWorkbook(name: string, entries: ZipEntry[], reading: Reading): Workbook {
  const part = (path = ''): Uint8Array => {
    const full = (path.startsWith('/') ? path.slice(1) : `xl/${path}`).toLowerCase();
    const entry = entries.find((candidate) => candidate.name.toLowerCase() === full);
    if (!entry) throw damagedFile(name);
    return entry.extract();
  };
  return orDamaged(name, () => {
    const links = elements(part('_rels/workbook.xml.rels'), 'Relationship');
    const ofType = (type: string): Attributes[] => links.filter((link) => link.Type?.endsWith(`/${type}`));
    const lookups = {
      strings: ofType('sharedStrings').flatMap(({ Target }) => readStrings(part(Target))),
      formats: ofType('styles').flatMap(({ Target }) => readFormats(part(Target))),
    };
    const targets = new Map(ofType('worksheet').map(({ Id, Target }) => [Id, Target]));
    const sheets = elements(part('workbook.xml'), 'sheet')
      .map((sheet) => ({
        name: unescapeXml(sheet.name ?? ''),
        visible: (sheet.state ?? 'visible') === 'visible',
        target: targets.get(Object.entries(sheet).find(([key]) => key.endsWith(':id'))?.[1]),
      }))
      .filter(({ target }) => target !== undefined);
    const names = sheets.map((sheet) => sheet.name);
    const { sheet: wanted } = reading.options;
    const candidates =
      wanted === undefined ? sheets.filter(({ visible }) => visible) : [sheets[findSheet(names, wanted)]];

    let chosen: (Sheet & { name: string }) | undefined;
    for (const candidate of candidates) {
      const sheet = { name: candidate.name, ...readSheet(part(candidate.target), lookups, reading.limits) };
      if (!chosen?.grid.length || holdsTable(sheet)) chosen = sheet;
      if (holdsTable(sheet)) break;
    }
    if (!chosen) throw damagedFile(name);
    const others = candidates.map((sheet) => sheet.name).filter((other) => other !== chosen.name);
    if (others.length > 0) reading.warnings.push(assumedChoice('sheet', chosen.name, others));
    reading.warnings.push(...chosen.warnings);
    return { grid: chosen.grid, sheets: names, sheet: chosen.name };
  });
}
