// From results to maps. Kept apart from `maps`, since the intervals of raw rates need quantile functions.
export { layersOf, type MappedResult } from '../maps/layers/layers-of.ts';
export { mapOf } from '../maps/layers/map-of.ts';
