import type { AreasSettings } from '../contract/areas.ts';
import { KantongError, type Notice } from '../contract/notices.ts';
import type { Places } from '../geography/places.ts';
import type { Areas, ColumnNeed, SelectOptions } from './areas.ts';
import { Atlas } from './atlas.ts';
import {
  findProblems,
  readCategories,
  suspectCodes,
  suspectThousands,
  wantsNumbers,
  type CellProblem,
} from './cell-rules.ts';
import { unlocated } from './geography-messages.ts';
import type { Inputs } from './inputs.ts';
import { groupBy } from './group-by.ts';
import { coordinateColumns, recogniseLocation } from './location.ts';
import * as messages from './messages.ts';
import { totalsRows } from './table/messages.ts';
import { isTotalLabel } from './table/totals.ts';

function areasAt(positions: number[], inputs: Inputs, atlas: Atlas): Areas {
  const { table, identity } = inputs;
  const pick = <Item>(items: Item[]): Item[] => positions.map((position) => items[position]);
  const ids = pick(identity.ids);
  let places: Places | undefined;
  let adjacency: number[][] | undefined;
  return {
    ids,
    names: pick(identity.names),
    rows: positions.map((position) => table.rowOf(position)),
    warnings: atlas.warnings,
    settings: atlas.settings,
    isNumeric: (column) => table.isNumeric(table.find(column)),
    numbers(column) {
      const { values } = table.numbers(table.find(column));
      return new Float64Array(positions.length).map((_, index) => values[positions[index]]);
    },
    texts: (column) => pick(readCategories(table, table.find(column)).texts),
    hasPlaces: () => atlas.hasPlaces(positions),
    places: () => (places ??= atlas.places(positions)),
    hasAdjacency: () => atlas.hasAdjacency(positions),
    adjacency: () => (adjacency ??= atlas.adjacency(positions)),
    collapse() {
      const groups = [...groupBy(ids.keys(), (row) => ids[row]).values()];
      const areaOfRow = new Int32Array(ids.length);
      groups.forEach((rows, area) => rows.forEach((row) => (areaOfRow[row] = area)));
      // An area's coordinates may stand on only one of its rows.
      const lost = new Set(atlas.unlocated(positions));
      const firsts = groups.map(
        (rows) => positions[rows.find((row) => !lost.has(positions[row])) ?? rows[0]],
      );
      return { areas: areasAt(firsts, inputs, atlas), areaOfRow };
    },
  };
}

function settingsFor({ request, table, identity }: Inputs, needs: ColumnNeed[]): AreasSettings {
  const { id, location, boundaryId, matches, contiguity, islands } = request;
  const { sheet, layer, encoding, separator, decimal, headerRow, keepTotals } = request;
  if (location) coordinateColumns(table, location);
  const measured = needs.filter(({ kind }) => kind !== 'predictor').map(({ column }) => table.find(column));
  const settings = {
    id: identity.idColumn === undefined ? id : table.columns[identity.idColumn],
    location: location ?? recogniseLocation(table, measured),
    ...{
      boundaryId,
      matches,
      contiguity,
      islands,
      sheet,
      layer,
      encoding,
      separator,
      decimal,
      headerRow,
      keepTotals,
    },
  };
  return Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined));
}

/** What the reader had to assume about the needed columns. */
export function columnWarnings({ table }: Inputs, needs: ColumnNeed[]): Notice[] {
  const numeric = new Set<number>();
  const textual = new Set<number>();
  for (const need of needs) {
    (wantsNumbers(table, need) ? numeric : textual).add(table.find(need.column));
    if (need.kind === 'count' && need.exposure !== undefined) numeric.add(table.find(need.exposure));
  }
  return [
    ...[...numeric].flatMap((column) => [
      ...table.numbers(column).warnings,
      ...suspectCodes(table, column),
      ...suspectThousands(table, column),
    ]),
    ...[...textual].flatMap((column) => readCategories(table, column).warnings),
  ];
}

/** One warning for each column and cause. */
function omissionWarnings({ table, identity }: Inputs, problems: CellProblem[]): Notice[] {
  return [...groupBy(problems, ({ effect, column }) => `${effect} ${column}`).values()].map((alike) => {
    const { effect, column } = alike[0];
    const positions = [...new Set(alike.map(({ position }) => position))];
    return (effect === 'missing' ? messages.missingValues : messages.zeroExposures)({
      column: table.columns[column],
      row: table.rowOf(positions[0]),
      ids: [...new Set(positions.map((position) => identity.ids[position]))].filter((id) => id !== ''),
      labels: positions.map((position) => identity.names[position] || `#${table.rowOf(position)}`),
    });
  });
}

/** Rows whose stratum is "Total" repeat the other rows of their area. */
function strataTotals({ request, table }: Inputs, needs: ColumnNeed[], warnings: Notice[]): Set<number> {
  const strata = needs
    .filter(({ kind }) => kind === 'text')
    .map(({ column }) => table.cells(table.find(column)));
  const labels = new Map<number, string | number>();
  for (const cells of request.keepTotals ? [] : strata) {
    if (cells.every(isTotalLabel)) continue;
    cells.forEach((cell, position) => isTotalLabel(cell) && labels.set(position, cell));
  }
  const lines = [...labels].map(([position, label]) => ({ row: table.rowOf(position), cells: [label] }));
  if (lines.length > 0) warnings.push(totalsRows(lines));
  return new Set(labels.keys());
}

export function selectAreas(
  inputs: Inputs,
  needs: ColumnNeed[],
  { located, repeatedIds }: SelectOptions,
): Areas {
  const { table, identity } = inputs;
  const { ids, names } = identity;
  if (repeatedIds && identity.idColumn === undefined) throw messages.strataNeedId();
  const problems = findProblems(table, identity, needs, repeatedIds);
  const fault = problems.find(({ effect }) => effect === 'fault');
  if (fault) throw new KantongError(fault.describe());

  const warnings = [...inputs.warnings, ...columnWarnings(inputs, needs)];
  const dropped = repeatedIds ? strataTotals(inputs, needs, warnings) : new Set<number>();
  const omissions = problems.filter(({ position }) => !dropped.has(position));
  warnings.push(...omissionWarnings(inputs, omissions));
  // The sum of an area's other strata would understate it, so a missing cell takes the whole area out.
  const incomplete = new Set(
    omissions.filter(({ effect }) => effect === 'missing').map(({ position }) => ids[position]),
  );
  for (const { position } of omissions) dropped.add(position);
  let positions = [...ids.keys()].filter(
    (position) => !dropped.has(position) && !incomplete.has(ids[position]),
  );

  const atlas = new Atlas(inputs, settingsFor(inputs, needs), warnings);
  const lost = new Set(located ? atlas.unlocated(positions) : []);
  if (lost.size > 0) {
    const found = new Set(
      positions.filter((position) => !lost.has(position)).map((position) => ids[position]),
    );
    const absent = new Map(
      [...lost]
        .filter((position) => !found.has(ids[position]))
        .map((position) => [ids[position], names[position]]),
    );
    if (absent.size > 0) warnings.push(unlocated([...absent.keys()], [...absent.values()]));
    positions = positions.filter((position) => found.has(ids[position]));
  }
  if (positions.length === 0) throw messages.noRowsLeft(warnings[warnings.length - 1]);
  return areasAt(positions, inputs, atlas);
}
