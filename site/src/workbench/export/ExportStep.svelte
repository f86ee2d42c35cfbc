<script lang="ts">
  import { layerOf, mapSvg } from '#engine/maps';
  import type { Presentation, Shown } from '../../engine/present.ts';
  import { reader } from '../../engine/thread.ts';
  import { language, t } from '../../i18n/language.ts';
  import { PROJECT_EXTENSION } from '../../project/project.ts';
  import Copyable from '../../ui/Copyable.svelte';
  import { download, fileStem } from '../../ui/download.ts';
  import Section from '../../ui/Section.svelte';
  import { useSession } from '../session.svelte.ts';
  import { linkTo } from '../steps.ts';
  import Download from './Download.svelte';
  import { pictureOf } from './picture.ts';
  import { asCurl, asJavaScript, uploadOf } from './snippets.ts';
  import { EXPORT } from './words.ts';

  const { presentation, shown }: { presentation: Presentation; shown: Shown } = $props();
  const session = useSession();
  const { project } = $derived(session);
  const { outcome, model } = $derived(presentation);
  const stem = $derived(fileStem(t(project.title)));
  const upload = $derived(
    uploadOf(
      shown.finished,
      shown.files.map(({ name }) => name),
      location.origin,
    ),
  );

  // A spreadsheet set to Indonesian expects decimal commas.
  const areas = (what: 'table' | 'shapes' | 'predictions') => () =>
    reader.call('exportAreas', shown, what, language() === 'id' ? ',' : '.');
</script>

<Section title={t(EXPORT.files)} note={t(EXPORT.filesNote)}>
  <div class="stack offers">
    <Download label="CSV" note={t(EXPORT.csv)} name="{stem}.csv" make={areas('table')} />
    {#if model}
      {@const picture = pictureOf(model, project)}
      {@const options = { language: language() }}
      <Download label="GeoJSON" note={t(EXPORT.geojson)} name="{stem}.geojson" make={areas('shapes')} />
      <Download
        label="SVG"
        note={t(EXPORT.svg(t(layerOf(picture).label)))}
        name="{stem}.svg"
        make={() => new Blob([mapSvg(picture, options)], { type: 'image/svg+xml' })}
      />
      <Download
        label="PNG"
        note={t(EXPORT.png)}
        name="{stem}.png"
        make={async () => (await import('../../map/index.ts')).mapPng(picture, options)}
      />
    {/if}
    {#if outcome.operation === 'fit' && outcome.result.prediction}
      <Download
        label="CSV"
        note={t(EXPORT.predictions)}
        name="{stem}-predictions.csv"
        make={areas('predictions')}
      />
    {/if}
    <Download label="JSON" note={t(EXPORT.json)} name="{stem}.json" make={() => shown.finished.result} />
  </div>
</Section>
<Section title={t(EXPORT.keep)}>
  <div class="stack offers">
    <div class="offer">
      <a class="button" href={linkTo(session, 'report')}>{t(EXPORT.report)}</a>
      <p>{t(EXPORT.reportNote)}</p>
    </div>
    <Download
      label={t(EXPORT.project)}
      note={t(EXPORT.projectNote)}
      name={stem + PROJECT_EXTENSION}
      make={() => reader.call('writeProjectFile', project)}
    />
  </div>
</Section>
<Section title={t(EXPORT.code)} note={t(EXPORT.codeNote)}>
  <Copyable label="curl" text={asCurl(upload)} isCode />
  <Copyable label="JavaScript" text={asJavaScript(upload)} isCode />
  <p class="row">
    <span class="note">{t(EXPORT.inputs)}</span>
    {#each shown.files as { id, name, content } (id)}
      <button class="link" onclick={() => download(content, name)}>{name}</button>
    {/each}
  </p>
</Section>

<style>
  .offers {
    gap: 10px;
  }
</style>
