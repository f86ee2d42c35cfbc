import { KantongError } from '#engine/notices';
import { expect } from 'vitest';

/** The refusal that an operation ends in; fails the test if it answers or crashes instead. */
export async function refusalOf(operation) {
  const outcome = await Promise.resolve()
    .then(typeof operation === 'function' ? operation : () => operation)
    .catch((error) => error);
  expect(outcome).toBeInstanceOf(KantongError);
  return outcome;
}

/** The paths of any NaN or infinity, which JSON would turn silently into null. */
export function nonFinitePaths(value, path = 'result') {
  if (typeof value === 'number') return Number.isFinite(value) ? [] : [path];
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, item]) => nonFinitePaths(item, `${path}.${key}`));
}
