import { groupBy } from '../group-by.ts';
import { normalise, splitKind, TWIN_NAMES, type Kind } from './names.ts';

export type MatchMethod = 'manual' | 'exact' | 'normalised' | 'prefix';

export interface Match {
  key: string;
  method: MatchMethod;
}

/** Whether a name of unstated kind, from a list of `fellows`, can safely be taken for one of this kind. */
function canMean(base: string, kind: Kind, fellows: { kinds: Set<Kind>; labels: Set<string> }): boolean {
  if (fellows.labels.has(`${kind} ${base}`)) return false;
  if (!TWIN_NAMES.has(base)) return true;
  // By the custom of Statistics Indonesia, a bare name is the regency.
  if (kind === 'regency') return fellows.labels.has(`city ${base}`) || !fellows.kinds.has('regency');
  return fellows.labels.has(`regency ${base}`);
}

function kindsIn(names: string[]): { kinds: Set<Kind>; labels: Set<string> } {
  const parts = names.map(splitKind);
  return {
    kinds: new Set(parts.map(({ kind }) => kind)),
    labels: new Set(parts.map(({ kind, base }) => `${kind} ${base}`)),
  };
}

/**
 * Pairs distinct ids with distinct keys, by ever looser rules. A pair is made only where a rule leaves
 * one candidate on each side, so nothing depends on order.
 */
export function matchIds(ids: string[], keys: string[]): Map<string, Match> {
  const matches = new Map<string, Match>();
  const [freeIds, freeKeys] = [new Set(ids), new Set(keys)];
  const pair = (id: string, key: string, method: MatchMethod): void => {
    matches.set(id, { key, method });
    freeIds.delete(id);
    freeKeys.delete(key);
  };
  const pairBy = (
    method: MatchMethod,
    simplify: (name: string) => string,
    allows?: (id: string, key: string) => boolean,
  ): void => {
    if (freeIds.size === 0 || freeKeys.size === 0) return;
    const candidates = groupBy(freeKeys, simplify);
    for (const [simple, alike] of groupBy(freeIds, simplify)) {
      const found = candidates.get(simple);
      if (alike.length !== 1 || found?.length !== 1) continue;
      if (!allows || allows(alike[0], found[0])) pair(alike[0], found[0], method);
    }
  };

  for (const id of freeIds) if (freeKeys.has(id)) pair(id, id, 'exact');
  pairBy('normalised', normalise);
  if (![...freeIds].some((id) => /\p{L}/u.test(id))) return matches;

  pairBy('prefix', (name) => Object.values(splitKind(name)).join(' '));
  const [idKinds, keyKinds] = [kindsIn(ids), kindsIn(keys)];
  pairBy(
    'prefix',
    (name) => splitKind(name).base,
    (id, key) => {
      const [ours, theirs] = [splitKind(id), splitKind(key)];
      if (ours.kind === 'unstated') return canMean(ours.base, theirs.kind, idKinds);
      return theirs.kind === 'unstated' && canMean(ours.base, ours.kind, keyKinds);
    },
  );
  return matches;
}
