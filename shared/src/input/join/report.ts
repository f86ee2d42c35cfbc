import type { AreasRequest } from '../../contract/areas.ts';
import { nearestName } from '../../contract/nearest-name.ts';
import type { Notice } from '../../contract/notices.ts';
import { notBoundaries } from '../boundaries/messages.ts';
import { joinTable } from '../outlines.ts';
import { inspect } from '../preview.ts';
import { propertyNames, unmatchedKeys } from './join.ts';
import type { MatchMethod } from './match.ts';

export interface JoinReport {
  /** The table's column and the boundaries' property that were joined. */
  column: string;
  property: string;
  /** The choices for `boundaryId`. */
  properties: string[];
  matched: { id: string; name: string; boundary: string; method: MatchMethod }[];
  /** A suggestion is the nearest spelling among the unmatched boundaries. It is never applied unasked. */
  unmatchedAreas: { id: string; name: string; suggestion?: string }[];
  unmatchedBoundaries: string[];
  warnings: Notice[];
}

/** Each suggestion compares an area with every spare boundary. */
const MOST_COMPARISONS = 250_000;

export async function joinReport(request: AreasRequest): Promise<JoinReport> {
  const { table, identity, boundaries } = await inspect(request);
  if (!boundaries) throw notBoundaries();
  const join = joinTable(table, identity, boundaries(), request);
  const spare = unmatchedKeys(join);
  const column = table.columns.indexOf(join.column);
  const report: JoinReport = {
    column: join.column,
    property: join.property,
    properties: propertyNames(boundaries().features),
    matched: [],
    unmatchedAreas: [],
    unmatchedBoundaries: spare,
    warnings: join.warnings,
  };
  for (const [id, position] of new Map(identity.ids.map((id, position) => [id, position]))) {
    const name = identity.names[position];
    const match = join.matches.get(id);
    if (match) report.matched.push({ id, name, boundary: match.key, method: match.method });
    else if (id !== '') {
      const canSuggest = spare.length > 0 && report.unmatchedAreas.length * spare.length < MOST_COMPARISONS;
      const label = column < 0 ? name : String(table.cell(column, position));
      report.unmatchedAreas.push({ id, name, ...(canSuggest && { suggestion: nearestName(label, spare) }) });
    }
  }
  return report;
}
