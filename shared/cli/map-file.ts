import type { AreaMap } from '#engine/exports';
import { mapOf } from '#engine/map-layers';
import { mapHtml, mapSvg, prepareMap, withLand, type Layer } from '#engine/maps';
import type { Notice } from '#engine/notices';
import type { Outcome } from '#engine/results';
import type { Example } from './examples.ts';
import { unknownName } from './flags/messages.ts';
import type { MapOptions, OutputOptions } from './options.ts';
import { readPackageText } from './package-files.ts';

function chooseLayers(layers: Layer[], ids?: string[]): Layer[] {
  const layerOf = (wanted: string): Layer => {
    const layer = layers.find(({ id }) => id === wanted);
    if (!layer)
      throw unknownName(
        wanted,
        layers.map(({ id }) => id),
        '--map-layers',
      );
    return layer;
  };
  if (ids) return [...new Set(ids)].map(layerOf);
  // The table's own columns are published only when asked for, or where the response is all there is to show.
  return layers.filter(({ id }, position) => position === 0 || !id.startsWith('variable:'));
}

/** A map to pass on to others, and so with its small counts suppressed unless the options say otherwise. */
export async function drawMap(
  { result }: Outcome,
  areas: AreaMap,
  options: OutputOptions & MapOptions & { example?: Example },
): Promise<{ text: string; warnings: Notice[] }> {
  const { format, language, example, title = example?.title, source = example?.credit, notes } = options;
  const whole = mapOf(areas, result);
  const layers = chooseLayers(whole.layers, options.mapLayers).slice(0, format === 'svg' ? 1 : undefined);
  const model = await withLand({ ...whole, layers, title, source, notes, language }, async (file) =>
    JSON.parse(await readPackageText(`dist/land/${file}`)),
  );
  const { suppress: upTo, suppressZeros: zeros, totalIsPublic } = options;
  const { map, warnings } = prepareMap(model, { upTo, zeros, totalIsPublic });
  const text =
    format === 'svg'
      ? mapSvg(map, { language })
      : await mapHtml(map, { language, script: await readPackageText('dist/embed.js') });
  return { text: `${text}\n`, warnings };
}
