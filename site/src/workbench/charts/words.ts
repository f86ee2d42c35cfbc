import { english, indonesian } from '#engine/notices';
import type { Catalogue } from '../../i18n/language.ts';

export const CHARTS = {
  bandwidth: { en: 'How far to look', id: 'Seberapa jauh jangkauannya' },
  bandwidthNote: (chosen: number) => ({
    en: english`The local model’s score at each bandwidth tried. Lower is better, and the best is ${chosen}.`,
    id: indonesian`Skor model lokal pada tiap bandwidth yang dicoba. Makin rendah makin baik; yang terbaik ${chosen}.`,
  }),
  bandwidthInAreas: { en: 'Bandwidth, in areas', id: 'Bandwidth, dalam wilayah' },
  bandwidthAsDistance: { en: 'Bandwidth, as a distance', id: 'Bandwidth, sebagai jarak' },
  againstFitted: { en: 'Observed against fitted', id: 'Teramati dan dugaan model' },
  againstExpected: { en: 'Observed against expected', id: 'Teramati dan harapan' },
  againstNote: {
    en: 'Each dot is an area. Those above the line have more than predicted.',
    id: 'Tiap titik adalah satu wilayah. Yang di atas garis melebihi perkiraan.',
  },
  rootScale: { en: 'Both axes are on a square-root scale.', id: 'Kedua sumbu berskala akar kuadrat.' },
  observed: { en: 'Observed', id: 'Teramati' },
  fitted: { en: 'Fitted', id: 'Dugaan model' },
  expected: { en: 'Expected', id: 'Harapan' },
  zeros: { en: 'Areas with no case', id: 'Wilayah tanpa kasus' },
  zerosNote: {
    en: 'How many there are, and how many each model expects.',
    id: 'Banyaknya yang teramati, dan yang diharapkan tiap model.',
  },
  moran: { en: 'Are neighbours alike?', id: 'Apakah wilayah bertetangga mirip?' },
  moranNote: (statistic: number) => ({
    en: english`Each area against its neighbours, in standard scores. The slope is Moran’s I, ${statistic}.`,
    id: indonesian`Tiap wilayah terhadap tetangganya, dalam skor baku. Kemiringannya adalah indeks Moran, ${statistic}.`,
  }),
  ownValue: { en: 'The area', id: 'Wilayah itu' },
  neighbours: { en: 'Mean of its neighbours', id: 'Rata-rata tetangganya' },
  shrinkage: { en: 'Raw and smoothed rates', id: 'Angka kasar dan yang dihaluskan' },
  shrinkageNote: (coverage: number) => ({
    en: english`Rings are raw. Dots are smoothed, with their ${coverage}% intervals. The dashed line is the overall rate.`,
    id: indonesian`Cincin adalah angka kasar. Titik adalah angka yang dihaluskan, dengan selang ${coverage}%. Garis putus-putus adalah angka keseluruhan.`,
  }),
  ranked: { en: 'Areas, by smoothed rate', id: 'Wilayah, menurut angka yang dihaluskan' },
  rate: (per: number) =>
    per === 1
      ? { en: 'Rate', id: 'Angka' }
      : { en: english`Rate per ${per}`, id: indonesian`Angka per ${per}` },
  count: { en: 'Cases', id: 'Kasus' },
  raw: { en: 'Raw', id: 'Kasar' },
  smoothed: { en: 'Smoothed', id: 'Dihaluskan' },
  models: { en: 'Which model fits best?', id: 'Model mana yang paling cocok?' },
  modelsNote: {
    en: 'How far each AICc lies above the lowest. The chosen model is in red.',
    id: 'Selisih tiap AICc dari yang terendah. Model terpilih berwarna merah.',
  },
  sampled: (shown: number) => ({
    en: english`An even sample of ${shown} areas is drawn.`,
    id: indonesian`Yang digambar adalah sampel merata sebanyak ${shown} wilayah.`,
  }),
} satisfies Catalogue;
