import { readFileSync } from 'node:fs';
import { readData, readRows } from './data.ts';

export const loadLand = async (file) =>
  JSON.parse(readFileSync(new URL(import.meta.resolve(`world-atlas/${file}`)), 'utf8'));

/** Anticlockwise, as RFC 7946 winds an outer ring. */
export const square = (x, y, side = 1) => [
  [x, y],
  [x + side, y],
  [x + side, y + side],
  [x, y + side],
  [x, y],
];

export const numeric = (id, values, more = {}) => ({ kind: 'numeric', id, label: id, values, ...more });

/** Unit squares in rows, with the ids 1, 2, … */
export function gridMap(layers, more = {}) {
  const size = layers[0].values.length;
  const side = Math.ceil(Math.sqrt(size));
  const areas = Array.from({ length: size }, (_, area) => ({
    id: String(area + 1),
    name: `Area ${area + 1}`,
    boundary: { type: 'Polygon', coordinates: [square(area % side, -Math.floor(area / side))] },
  }));
  return { geographic: false, areas, layers, ...more };
}

/** Infant deaths in North Carolina, whose counties have counts of every size. */
export function carolinaMap() {
  const rows = readRows('nc-sids');
  const { features } = JSON.parse(readData('nc-sids.geojson'));
  const deaths = rows.map((row) => row.deaths74);
  return {
    title: { en: 'Sudden infant deaths, 1974–78', id: 'Kematian bayi mendadak, 1974–78' },
    source: 'Cressie (1993)',
    geographic: true,
    areas: rows.map(({ id, name }) => ({
      id,
      name,
      boundary: features.find((feature) => feature.properties.id === id).geometry,
    })),
    layers: [
      numeric(
        'rate',
        rows.map((row) => (1000 * row.deaths74) / row.births74),
        {
          label: { en: 'Deaths per 1,000 births', id: 'Kematian per 1.000 kelahiran' },
          relation: 'derived',
          details: [{ label: { en: 'Deaths', id: 'Kematian' }, values: deaths }],
        },
      ),
      numeric(
        'births',
        rows.map((row) => row.births74),
        { label: 'Births', relation: 'independent', palette: 'cool' },
      ),
    ],
    counts: [deaths],
  };
}

export const MARKUP = `</script></title><!--<img src=x onerror="window.injected=1">'&amp;`;

/** A map with markup wherever it takes text. */
export function markupMap() {
  const map = gridMap(
    [
      numeric(MARKUP, [5, 6, 7, 8], {
        description: MARKUP,
        group: MARKUP,
        relation: 'count',
        details: [{ label: MARKUP, values: [9, 9, 9, 9] }],
        muted: { label: MARKUP, areas: [true, false, false, false] },
        outlines: [{ label: MARKUP, ids: ['4'], figures: [{ label: MARKUP, value: 8 }] }],
      }),
      {
        kind: 'categorical',
        id: 'kinds',
        label: MARKUP,
        categories: [{ label: MARKUP }],
        values: [0, 0, 0, 0],
      },
    ],
    { title: MARKUP, notes: MARKUP, source: MARKUP },
  );
  return { ...map, areas: map.areas.map((area) => ({ ...area, name: MARKUP })) };
}
