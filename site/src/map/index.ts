export { mapPng } from './downloads.ts';
export { MapView, type MapOptions, type MapState } from './map-view.ts';
