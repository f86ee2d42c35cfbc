import { notice, refusal, type KantongError, type Notice, type Pointer } from '../../contract/notices.ts';
import { english, indonesian, quote, type Text } from '../../contract/text.ts';
import type { Line } from './header.ts';
import type { DecimalMark } from './number-cell.ts';

/** One cell of the user's table. */
export interface Spot {
  column: string;
  row: number;
  value: string;
}

/** A notice that opens by saying which cell holds what. */
export function aboutCell(code: string, { column, row, value }: Spot, rest: Text, more?: Pointer): Notice {
  return notice(
    code,
    {
      en: `Row ${row} of column ${quote(column)} holds ${quote(value)}${rest.en}`,
      id: `Baris ${row} pada kolom ${quote(column)} berisi ${quote(value)}${rest.id}`,
    },
    { column, row, ...more },
  );
}

const MARK_NAMES = { '.': { en: 'point', id: 'titik' }, ',': { en: 'comma', id: 'koma' } };

const label = ({ cells }: Line): string =>
  String(
    cells.find((cell) => typeof cell === 'string' && /\p{L}/u.test(cell)) ??
      cells.find((cell) => cell !== ''),
  );
const listLines = (lines: Line[]): string[] => lines.map((line) => `${line.row} (${quote(label(line))})`);

export const emptyTable = (): KantongError =>
  refusal('empty-table', {
    en: 'The table has no rows of data. It needs a row of column names, then one row for each area.',
    id: 'Tabel tidak memiliki baris data. Tabel memerlukan satu baris nama kolom, lalu satu baris untuk setiap wilayah.',
  });

export const noHeader = (row: number): KantongError =>
  refusal(
    'no-header',
    {
      en: `Row ${row} should hold the column names, but has none. Add a row of names above the data, or set "headerRow" to the row that has them.`,
      id: `Baris ${row} seharusnya berisi nama kolom, tetapi tidak. Tambahkan baris nama di atas data, atau isi "headerRow" dengan nomor barisnya.`,
    },
    { row },
  );

export const brokenQuotes = (row: number): KantongError =>
  refusal(
    'broken-quotes',
    {
      en: `Row ${row} has a quotation mark that is not closed, so its cells cannot be told apart. Close or remove it; write a quotation mark inside a cell twice.`,
      id: `Baris ${row} memuat tanda petik yang tidak ditutup, sehingga selnya tidak dapat dipisahkan. Tutup atau hapus tanda itu; tanda petik di dalam sel ditulis dua kali.`,
    },
    { row },
  );

export const longRow = (row: number, cells: number, columns: number): KantongError =>
  refusal(
    'uneven-row',
    {
      en: `Row ${row} has ${cells} cells, but the header has ${columns}. Put quotation marks round any cell that contains the separator (a decimal comma, say), or set "separator" or "headerRow".`,
      id: `Baris ${row} memiliki ${cells} sel, padahal judul kolomnya ${columns}. Apit sel yang memuat pemisah (misalnya koma desimal) dengan tanda petik, atau isi "separator" atau "headerRow".`,
    },
    { row },
  );

export const shortRows = (rows: number[], columns: number): Notice =>
  notice(
    'short-rows',
    {
      en: english`Rows with fewer than the header's ${columns} cells: ${rows.map(String)}. Their last cells were read as empty; check that none is missing from the middle.`,
      id: indonesian`Baris yang selnya kurang dari ${columns} kolom judul: ${rows.map(String)}. Sel terakhirnya dibaca kosong; pastikan tidak ada sel yang hilang di tengah.`,
    },
    { row: rows[0] },
  );

export const mixedRows = (row: number): KantongError =>
  refusal(
    'invalid-row',
    {
      en: `Row ${row} (item ${row - 1} of the list) is not an object. Give every row as an object, or every row as a list of cells.`,
      id: `Baris ${row} (butir ke-${row - 1} dalam daftar) bukan objek. Berikan semua baris sebagai objek, atau semuanya sebagai daftar sel.`,
    },
    { row },
  );

export const skippedRows = (lines: Line[]): Notice =>
  notice(
    'skipped-rows',
    {
      en: english`Rows skipped as titles or notes: ${listLines(lines)}.`,
      id: indonesian`Baris yang dilewati karena berupa judul atau catatan: ${listLines(lines)}.`,
    },
    { row: lines[0].row },
  );

export const totalsRows = (lines: Line[]): Notice =>
  notice(
    'totals-row',
    {
      en: english`Rows left out as totals of other rows: ${listLines(lines)}. If they are areas, set "keepTotals".`,
      id: indonesian`Baris yang tidak disertakan karena merupakan jumlah baris lain: ${listLines(lines)}. Jika itu wilayah, aktifkan "keepTotals".`,
    },
    { row: lines[0].row, ids: lines.map(label) },
  );

export const unknownColumn = (column: string, nearest: string, columns: string[]): KantongError =>
  refusal(
    'unknown-column',
    {
      en: english`The table has no column ${quote(column)}. Did you mean ${quote(nearest)}? Its columns are ${columns.map(quote)}.`,
      id: indonesian`Tabel tidak memiliki kolom ${quote(column)}. Apakah maksud Anda ${quote(nearest)}? Kolomnya adalah ${columns.map(quote)}.`,
    },
    { column },
  );

export const ambiguousColumn = (column: string, columns: string[]): KantongError =>
  refusal(
    'ambiguous-column',
    {
      en: english`Several columns are named ${quote(column)}. Rename them, or ask for one of ${columns.map(quote)}.`,
      id: indonesian`Ada beberapa kolom bernama ${quote(column)}. Ganti namanya, atau pilih salah satu dari ${columns.map(quote)}.`,
    },
    { column },
  );

export const notANumber = (spot: Spot): Notice =>
  aboutCell('not-a-number', spot, {
    en: ', which is not a number. Correct it, or empty the cell to leave the row out.',
    id: ', yang bukan bilangan. Perbaiki, atau kosongkan selnya agar baris itu tidak disertakan.',
  });

export const ambiguousNumber = (spot: Spot): Notice =>
  aboutCell('ambiguous-number', spot, {
    en: ', whose mark could be a decimal mark or a thousands separator, and the file does not settle which. Set "decimal" to "." or ",".',
    id: ', yang tandanya dapat berarti desimal atau pemisah ribuan, dan berkas tidak memastikannya. Isi "decimal" dengan "." atau ",".',
  });

export const assumedMark = (spot: Spot, mark: DecimalMark, value: number): Notice =>
  aboutCell('assumed-decimal', spot, {
    en: `, which was read as ${value}, since the rest of the file suggests a decimal ${MARK_NAMES[mark].en}. If that is wrong, set "decimal".`,
    id: `, yang dibaca ${String(value).replace('.', ',')}, karena bagian lain berkas menunjukkan ${MARK_NAMES[mark].id} desimal. Jika keliru, isi "decimal".`,
  });

export const mixedMarks = (spot: Spot, mark: DecimalMark): Notice =>
  aboutCell('mixed-decimals', spot, {
    en: `, but other cells of the column use a decimal ${MARK_NAMES[mark].en}. Write the whole column one way.`,
    id: `, padahal sel lain di kolom itu memakai ${MARK_NAMES[mark].id} desimal. Seragamkan penulisan seluruh kolom.`,
  });

export const percentSigns = (spot: Spot, value: number): Notice =>
  aboutCell('percent-signs', spot, {
    en: `, which was read as ${value}: the column is in percentage points.`,
    id: `, yang dibaca ${String(value).replace('.', ',')}: satuan kolom ini adalah poin persen.`,
  });

export const mixedPercents = (spot: Spot): Notice =>
  aboutCell('mixed-percents', spot, {
    en: ', which looks like a fraction among percentages. Write the whole column one way.',
    id: ', yang tampak seperti pecahan di antara persentase. Seragamkan penulisan seluruh kolom.',
  });

export const possibleTotal = (line: Line): Notice =>
  notice(
    'possible-total',
    {
      en: english`Row ${listLines([line])} equals the sum of other rows in one column, but was kept as an area. If it is a total, delete it.`,
      id: indonesian`Baris ${listLines([line])} sama dengan jumlah baris lain pada satu kolom, tetapi tetap dianggap wilayah. Jika itu baris jumlah, hapuslah.`,
    },
    { row: line.row },
  );
