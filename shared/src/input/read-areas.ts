import type { AreasRequest } from '../contract/areas.ts';
import type { AreaSource } from './areas.ts';
import { readInputs } from './inputs.ts';
import { selectAreas } from './select.ts';

/** Reads a checked request's table. Its boundaries are joined only if an analysis comes to need them. */
export async function readAreas(request: AreasRequest): Promise<AreaSource> {
  const inputs = await readInputs(request);
  const { table } = inputs;
  return {
    select: (needs, options) => selectAreas(inputs, needs, options),
    isNumeric: (column) => table.isNumeric(table.find(column)),
  };
}
