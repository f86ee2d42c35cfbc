import { feature } from 'topojson-client';
import { checkLimit, type Limits } from '../../contract/limits.ts';
import { orDamaged } from '../files/messages.ts';
import { isRecord } from './geojson.ts';

type Topology = Parameters<typeof feature>[0];

/** Arcs can be used many times over, so a small topology can stand for a huge map. */
function countVertices(part: unknown, arcs: unknown[][], limits: Limits, nesting = 0): number {
  checkLimit('nesting', nesting, limits);
  if (typeof part === 'number') return arcs[part < 0 ? ~part : part].length;
  const inner = isRecord(part) ? [part.geometries, part.arcs] : part;
  if (!Array.isArray(inner)) return 0;
  return inner.reduce((sum: number, item) => sum + countVertices(item, arcs, limits, nesting + 1), 0);
}

/** Each of a topology's objects as GeoJSON, by name. */
export function topologyLayers(name: string, value: unknown, limits: Limits): [string, unknown][] {
  return orDamaged(name, () => {
    const topology = value as Topology;
    checkLimit('vertices', countVertices(Object.values(topology.objects), topology.arcs, limits), limits);
    return Object.entries(topology.objects).map(([layer, object]) => [layer, feature(topology, object)]);
  });
}
