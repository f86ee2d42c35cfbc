import type { Notice } from '../contract/notices.ts';
import { Links } from '../geography/links.ts';
import * as messages from './geography-messages.ts';
import type { Inputs } from './inputs.ts';
import { matchIds } from './join/match.ts';
import { toCell } from './table/cells.ts';

/** The area that each listed id means. The lists may use the table's ids, or its codes or names instead. */
function resolve(mentioned: string[], { table, identity }: Inputs): Map<string, string> {
  const { ids, idColumn, joinColumns } = identity;
  const others = joinColumns
    .filter((column) => column !== idColumn)
    .map((column) => table.cells(column).map(String));
  let best = new Map<string, string>();
  for (const labels of [ids, ...others]) {
    const owners = new Map(labels.map((label, position) => [label, ids[position]]));
    if (owners.size < new Set(ids).size) continue;
    const matches = matchIds(mentioned, [...owners.keys()]);
    // One area can be spelt two ways here: "02" as a key, and the number 2 in a list.
    const respelt = matchIds(
      mentioned.filter((id) => !matches.has(id)),
      [...owners.keys()],
    );
    for (const [id, match] of respelt) if (match.method === 'normalised') matches.set(id, match);
    if (matches.size > best.size)
      best = new Map([...matches].map(([id, { key }]) => [id, owners.get(key) ?? key]));
    if (best.size === mentioned.length) break;
  }
  if (mentioned.length > 0 && best.size === 0) throw messages.foreignNeighbours(mentioned, ids);
  return best;
}

/** Adjacency among the areas `used`, from lists that may name any area of the table. */
export function listedAdjacency(
  neighbours: Record<string, (string | number)[]>,
  inputs: Inputs,
  used: string[],
): { adjacency: number[][]; warnings: Notice[] } {
  const tidy = (id: string | number): string => String(toCell(id));
  const lists = Object.entries(neighbours).map(([id, others]) => ({
    id: tidy(id),
    others: others.map(tidy),
  }));
  const mentioned = [...new Set(lists.flatMap(({ id, others }) => [id, ...others]))];
  const matches = resolve(mentioned, inputs);
  const positions = new Map(used.map((id, position) => [id, position]));
  const positionOf = (id: string): number | undefined => positions.get(matches.get(id) ?? '');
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
