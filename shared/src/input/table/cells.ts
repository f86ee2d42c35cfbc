/** Text is trimmed, and an empty cell is ''. A number is one that its file stored as a number. */
export type Cell = string | number;

const INVISIBLE = /[\0\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff\u00ad]/g;
/** How spreadsheets and exports mark a cell as text: ="007", '007 and '=name. */
const TEXT_MARKS = /^=?"([^"]*)"$|^'([\d=+@-].*)$/;

/** Printable ASCII with no space and no mark of text. A loop, as this sees every cell. */
function isTidy(text: string): boolean {
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code <= 0x27 || code > 0x7e) return false;
  }
  return true;
}

export function toCell(value: unknown): Cell {
  if (typeof value === 'string') {
    if (isTidy(value)) return value;
    const text = value.replace(INVISIBLE, '').replace(/\s+/g, ' ').trim().normalize('NFC');
    return text.replace(TEXT_MARKS, '$1$2').trim();
  }
  if (typeof value === 'number') return Number.isFinite(value) ? value : String(value);
  if (typeof value === 'boolean') return Number(value);
  if (typeof value === 'bigint') return String(value);
  if (value === null || value === undefined) return '';
  if (value instanceof Date) return value.toJSON() ?? '';
  return Array.isArray(value) ? '[…]' : '{…}';
}

const ABSENT =
  /^(?:[-–—−.…*?_:]*|n\.?\/?a\.?|<na>|nan|null|\\n|#[a-z/0]+[!?]?|missing|suppressed|no data|not available|tidak (?:ada data|tersedia))$/i;
const WITHHELD = /^(?:(?:[<>≤≥]|[<>]=) ?[\d.,]+ ?%?|x|n\.?d\.?|t\.?a\.?d\.?|none|unknown|kosong)$/i;

/** Whether a cell says that it has no value. */
export function isAbsent(cell: Cell): boolean {
  return typeof cell === 'string' && ABSENT.test(cell);
}

/** Among numbers, "<5" and "none" are missing too; among categories they are an age group and a level. */
export function isAbsentNumber(cell: Cell): boolean {
  return typeof cell === 'string' && (ABSENT.test(cell) || WITHHELD.test(cell));
}

/** A name without its case, accents, spaces and punctuation. */
export function fold(name: string): string {
  return name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]|[^\p{L}\p{N}\p{M}]/gu, '');
}
