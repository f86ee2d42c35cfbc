import { withLand, type MapModel } from '#engine/maps';

/** Adds the coastline to a geographic map of dots. It is only a backdrop, so offline the map does without. */
export function addLand(model: MapModel): Promise<MapModel> {
  return withLand(model, async (file) => (await fetch(`/land/${file}`)).json()).catch(() => model);
}
