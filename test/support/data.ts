import { readFileSync } from 'node:fs';

/** The text of one of the bundled data sets' files. */
export const readData = (name) => readFileSync(new URL(`../../data/${name}`, import.meta.url), 'utf8');

/** A bundled table as row objects, with numbers as numbers and ids as text. */
export function readRows(name) {
  const [header, ...lines] = readData(`${name}.csv`).trim().split(/\r?\n/);
  const columns = header.split(',');
  const parse = (cell, index) =>
    columns[index] === 'id' || Number.isNaN(Number(cell)) ? cell : Number(cell);
  return lines.map((line) =>
    Object.fromEntries(line.split(',').map((cell, index) => [columns[index], parse(cell, index)])),
  );
}
