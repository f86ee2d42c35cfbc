import type { AreasRequest } from '../contract/areas.ts';
import type { AreaSource } from './areas.ts';
import type { Inputs } from './atlas.ts';
import { checkGeoJson } from './boundaries/geojson.ts';
import { identify } from './identity.ts';
import { readOutlines, type Outlines } from './outlines.ts';
import { selectAreas } from './select.ts';
import { readTable } from './table/table.ts';

/** Reads a checked request's table. Its boundaries are joined only if an analysis comes to need them. */
export async function readAreas(request: AreasRequest): Promise<AreaSource> {
  const { data } = request;
  const table = readTable(
    typeof data === 'string' || Array.isArray(data) ? data : new TextDecoder().decode(data),
    request,
  );
  const identity = identify(table, request.id);
  const inputs: Inputs = { request, table, identity };
  if (request.boundaries) {
    let outlines: Outlines | undefined;
    inputs.outlines = () =>
      (outlines ??= readOutlines(table, identity, checkGeoJson(request.boundaries), request));
  }
  return {
    select: (needs, options) => selectAreas(inputs, needs, options),
    isNumeric: (column) => table.isNumeric(table.find(column)),
  };
}
