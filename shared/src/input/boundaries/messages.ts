import { notice, refusal, type KantongError, type Notice } from '../../contract/notices.ts';
import { english, indonesian, quote } from '../../contract/text.ts';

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

export const mismatchedShapefile = (name: string, shapes: number, records: number): KantongError =>
  refusal('damaged-file', {
    en: english`${quote(name)} has ${shapes} shapes, but its .dbf has ${records} records, so names would land on the wrong shapes. Export the shapefile again.`,
    id: indonesian`${quote(name)} memuat ${shapes} bentuk, tetapi .dbf-nya memuat ${records} rekaman, sehingga nama akan tertukar. Ekspor ulang shapefile itu.`,
  });

export const planarBoundaries = (): Notice =>
  notice('unknown-projection', {
    en: 'The boundaries are not in degrees, and their projection is missing or unknown. They are used as a flat map, with distances in their own unit. Add the .prj, or export in WGS 84, for kilometres.',
    id: 'Batas wilayah tidak dalam derajat, dan proyeksinya tidak ada atau tidak dikenal. Batas dipakai sebagai peta datar, dengan jarak dalam satuannya sendiri. Tambahkan .prj, atau ekspor dalam WGS 84, untuk jarak kilometer.',
  });
