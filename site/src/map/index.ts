export { mapPng } from './downloads.ts';
export { addLand } from './land.ts';
export { MapView, type MapOptions, type MapState } from './map-view.ts';
