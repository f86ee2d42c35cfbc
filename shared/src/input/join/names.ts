import { fold } from '../table/cells.ts';

/** A regency (kabupaten) and a city (kota) can bear one name, and are then different areas. */
export type Kind = 'regency' | 'city' | 'unstated';

/** A name without case, accents, spaces or punctuation; a code without leading zeros or a final ".0". */
export function normalise(id: string): string {
  const parts = /^\d+(?:[. -]\d+)*$/.test(id) ? id.replace(/^(\d+)\.0$/, '$1').split(/[. -]/) : undefined;
  if (!parts) return fold(id) || id;
  // 35.01 is 3501, but 1.11 is not 11.1: only parts of a fixed width run together.
  const joint = parts.every(({ length }) => length > 1) ? '' : '.';
  return parts.join(joint).replace(/^0+(?=\d)/, '');
}

const KINDS: [Kind, RegExp][] = [
  [
    'regency',
    /^(?:kabupaten|kab)[\s._]+(?:adm(?:inistrasi)?[\s._]+)?|[\s,(]+(?:kabupaten|kab\.?|regency)\)?$/i,
  ],
  [
    'city',
    /^(?:kota ?madya|kodya|kota|kot|city of)[\s._]+(?:adm(?:inistrasi)?[\s._]+)?|[\s,(]+(?:kota|kodya|city)\)?$/i,
  ],
  [
    'unstated',
    /^(?:kecamatan|kec|provinsi|prov|kelurahan|kel|desa)[\s._]+| (?:county|parish|district|province)$/i,
  ],
];

/** Longer text is no place name, and is kept from the patterns above. */
const LONGEST_NAME = 200;

export function splitKind(name: string): { kind: Kind; base: string } {
  // Statistical tables put a code before the name: "[3507] Malang", "07. Malang".
  const text = name.slice(0, LONGEST_NAME).replace(/^\[?\d[\d.]*\]?[ .-]+(?=\p{L})/u, '');
  const [kind, pattern] = KINDS.find(([, candidate]) => candidate.test(text)) ?? ['unstated', /^/];
  return { kind, base: normalise(text.replace(pattern, '')) };
}

/** The names that both a regency and a city of Indonesia bear, or bore until lately. */
export const TWIN_NAMES = new Set(
  `bandung banjar bekasi bima blitar bogor cirebon gorontalo jayapura kediri kupang madiun magelang malang
  mojokerto pasuruan pekalongan pontianak probolinggo semarang serang solok sorong sukabumi tangerang
  tasikmalaya tegal`.split(/\s+/),
);
