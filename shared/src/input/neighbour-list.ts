import type { Notice } from '../contract/notices.ts';
import { Links } from '../geography/links.ts';
import * as messages from './geography-messages.ts';
import { matchIds } from './join/match.ts';
import { toCell } from './table/cells.ts';

/** Adjacency among the areas `used`, from lists that may name any of the table's ids. */
export function listedAdjacency(
  neighbours: Record<string, (string | number)[]>,
  tableIds: string[],
  used: string[],
): { adjacency: number[][]; warnings: Notice[] } {
  const tidy = (id: string | number): string => String(toCell(id));
  const lists = Object.entries(neighbours).map(([id, others]) => ({
    id: tidy(id),
    others: others.map(tidy),
  }));
  const mentioned = [...new Set(lists.flatMap(({ id, others }) => [id, ...others]))];
  const known = [...new Set(tableIds)];
  const matches = matchIds(mentioned, known);
  // One area can be spelt two ways here: "02" as a key, and the number 2 in a list.
  const rest = mentioned.filter((id) => !matches.has(id));
  for (const [id, match] of matchIds(rest, known)) if (match.method === 'normalised') matches.set(id, match);
  if (mentioned.length > 0 && matches.size === 0) throw messages.foreignNeighbours(mentioned, tableIds);

  const positions = new Map(used.map((id, position) => [id, position]));
  const positionOf = (id: string): number | undefined => positions.get(matches.get(id)?.key ?? '');
  const links = new Links(used.length);
  const listed = used.map(() => new Set<number>());
  for (const { id, others } of lists) {
    const from = positionOf(id);
    for (const to of others.map(positionOf)) {
      if (from === undefined || to === undefined) continue;
      listed[from].add(to);
      links.add(from, to);
    }
  }
  const oneSided = listed.flatMap((others, from) =>
    [...others].filter((to) => !listed[to].has(from)).map((to) => [used[from], used[to]]),
  );
  const unknown = mentioned.filter((id) => !matches.has(id));
  const warnings: Notice[] = [];
  if (unknown.length > 0) warnings.push(messages.unknownNeighbours(unknown));
  if (oneSided.length > 0) warnings.push(messages.oneSidedNeighbours(oneSided));
  return { adjacency: links.toAdjacency(), warnings };
}
