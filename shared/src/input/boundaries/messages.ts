import { refusal, type KantongError } from '../../contract/notices.ts';

export const notBoundaries = (): KantongError =>
  refusal('invalid-boundaries', {
    en: 'The boundaries hold no features. Give a GeoJSON FeatureCollection, TopoJSON or a shapefile, with one feature for each area.',
    id: 'Batas wilayah tidak memuat fitur. Berikan FeatureCollection GeoJSON, TopoJSON, atau shapefile, dengan satu fitur untuk setiap wilayah.',
  });

export const invalidFeature = (position: number): KantongError =>
  refusal('invalid-boundaries', {
    en: `Feature ${position} of the boundaries has no valid geometry: its coordinates must be pairs of numbers, nested as its type requires. Export the file again from your GIS.`,
    id: `Fitur ke-${position} pada batas wilayah tidak memiliki geometri yang sah: koordinatnya harus berupa pasangan bilangan yang tersusun sesuai jenisnya. Ekspor ulang berkas dari GIS Anda.`,
  });
