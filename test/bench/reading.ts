// Reading a table and its boundaries, joining them by name and finding rook neighbours, at two sizes.
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { readFiles } from '#engine/files';
import { readAreas } from '../../shared/src/input/read-areas.ts';

const COLUMNS = 50;
const POINTS_PER_SIDE = 10;
const RUNS = 5;

/** A grid of wavy cells. With `slivers`, each is shifted a little, so that no two share a vertex. */
function buildFiles(count, slivers) {
  const ring = (cell) => {
    const [column, row] = [cell % COLUMNS, Math.floor(cell / COLUMNS)];
    const shift = slivers ? 2e-4 * Math.sin(cell) : 0;
    return Array.from({ length: 4 * POINTS_PER_SIDE + 1 }, (_, step) => {
      const along = (from) => Math.min(POINTS_PER_SIDE, Math.max(0, step - from * POINTS_PER_SIDE));
      const x = (column * POINTS_PER_SIDE + along(0) - along(2)) / POINTS_PER_SIDE;
      const y = (row * POINTS_PER_SIDE + along(1) - along(3)) / POINTS_PER_SIDE;
      const [lon, lat] = [x + 0.05 * Math.sin(7 * y) + shift, y + 0.05 * Math.sin(5 * x) - shift];
      return [110 + lon / 20, -8 + lat / 20].map((degrees) => Number(degrees.toFixed(7)));
    });
  };
  const cells = Array.from({ length: count }, (_, cell) => cell);
  const features = cells.map((cell) => ({
    type: 'Feature',
    properties: { NAME: `KABUPATEN N${cell}` },
    geometry: { type: 'Polygon', coordinates: [ring(cell)] },
  }));
  const lines = cells.map(
    (cell) => `Kab. N${cell};${cell % 17};${1 + (cell % 90)}.${100 + (cell % 887)};0,${cell % 97}`,
  );
  return [
    { name: 'cases.csv', bytes: Buffer.from(['Nama;Kasus;Penduduk;Sanitasi', ...lines].join('\r\n')) },
    { name: 'map.geojson', bytes: Buffer.from(JSON.stringify({ type: 'FeatureCollection', features })) },
  ];
}

async function read(files) {
  const { parts } = await readFiles(files);
  const areas = (await readAreas(parts)).select([{ kind: 'count', column: 'Kasus', exposure: 'Penduduk' }], {
    located: true,
  });
  return { areas, links: areas.adjacency().flat().length / 2 };
}

async function measure(count, slivers, collectGarbage) {
  const files = buildFiles(count, slivers);
  const inUse = () => process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers;
  const run = async () => {
    collectGarbage();
    const [before, start] = [inUse(), process.cpuUsage()];
    const { links } = await read(files);
    const { user, system } = process.cpuUsage(start);
    if (links !== 2 * count - COLUMNS - count / COLUMNS)
      throw new Error(`${links} links among ${count} cells`);
    return { milliseconds: (user + system) / 1000, megabytes: (inUse() - before) / 1e6 };
  };
  const runs = [];
  for (let index = 0; index <= RUNS; index++) runs.push(await run());
  const median = (key) =>
    Math.round(
      runs
        .slice(1)
        .map((one) => one[key])
        .sort((a, b) => a - b)[RUNS >> 1],
    );
  return { polygons: count, milliseconds: median('milliseconds'), megabytes: median('megabytes') };
}

/** Median CPU time of warm runs, and the memory in use as each ends, uncollected garbage included. */
export async function benchmarkReading() {
  setFlagsFromString('--expose-gc');
  const collectGarbage = runInNewContext('gc');
  const results = [];
  for (const slivers of [false, true]) {
    const large = await measure(10_000, slivers, collectGarbage);
    const small = await measure(1000, slivers, collectGarbage);
    const work = `Read, join and rook adjacency, ${slivers ? 'no shared vertex' : 'shared borders'}`;
    results.push({
      work,
      small,
      large,
      timeRatio: large.milliseconds / small.milliseconds,
      memoryRatio: large.megabytes / small.megabytes,
    });
  }
  return results;
}

if (import.meta.main) console.dir(await benchmarkReading(), { depth: null });
