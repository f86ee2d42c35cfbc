import { closest } from 'fastest-levenshtein';

/** Edit distance is quadratic, and a name this long is no typing mistake. */
const LONGEST_NAME = 100;

const simplify = (name: string): string => name.slice(0, LONGEST_NAME).toLowerCase();

/** The candidate that a mistyped name most likely meant. */
export function nearestName(name: string, candidates: readonly string[]): string | undefined {
  const simplified = candidates.map(simplify);
  return candidates[simplified.indexOf(closest(simplify(name), simplified))];
}
