import { readdirSync, readFileSync } from 'node:fs';

const folder = new URL('../fixtures/reference/', import.meta.url);

/** The reference cases whose file names start with `prefix`, with their data files read in. */
export function referenceCases(prefix = '') {
  const inlineFile = (_, value) => {
    if (!value?.$file) return value;
    const text = readFileSync(new URL(value.$file, folder), 'utf8');
    return value.$file.endsWith('json') ? JSON.parse(text) : text;
  };
  return readdirSync(folder)
    .filter((name) => name.startsWith(prefix) && name.endsWith('.json'))
    .map((name) => ({ name, ...JSON.parse(readFileSync(new URL(name, folder), 'utf8'), inlineFile) }));
}

/** Lists where `actual` departs from `expected`, by the rules in fixtures/reference/README.md. */
export function departures(actual, expected, tolerance, path = 'result', scale = 0) {
  const unless = (agrees) =>
    agrees ? [] : [`${path}: ${JSON.stringify(actual)} for ${JSON.stringify(expected)}`.slice(0, 200)];
  const isNumber = typeof actual === 'number';
  if (typeof expected === 'number') {
    return unless(isNumber && Math.abs(actual - expected) <= tolerance * Math.max(Math.abs(expected), scale));
  }
  if (typeof expected !== 'object' || expected === null) return unless(actual === expected);
  if (expected.$between)
    return unless(isNumber && actual >= expected.$between[0] && actual <= expected.$between[1]);
  if (expected.$first)
    return departures(actual?.slice(0, expected.$first.length), expected.$first, tolerance, path);
  if (Array.isArray(expected)) {
    if (actual?.length !== expected.length) return unless(false);
    const largest = Math.max(0, ...expected.filter(Number.isFinite).map(Math.abs));
    return expected.flatMap((item, index) =>
      departures(actual[index], item, tolerance, `${path}[${index}]`, largest),
    );
  }
  return Object.entries(expected).flatMap(([key, item]) => {
    const standardError = key === 'estimate' && typeof expected.se === 'number' ? expected.se : 0;
    return departures(actual?.[key], item, tolerance, `${path}.${key}`, standardError);
  });
}
