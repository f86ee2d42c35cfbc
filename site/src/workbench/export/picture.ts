import { layerOf, type MapModel } from '#engine/maps';
import type { Project } from '../../project/project.ts';

/** The layer on show, classed as it is shown, under the project's title and source. */
export function pictureOf(model: MapModel, { title, credit, view }: Project): MapModel {
  const layer = layerOf(model, view.layer);
  const method = layer.kind === 'numeric' && view.method && { method: view.method };
  return { ...model, title, source: credit, layers: [{ ...layer, ...method }] };
}
