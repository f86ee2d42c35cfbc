<script lang="ts">
  import { layerOf, mapHtml, type MapModel, type PublishedMap } from '#engine/maps';
  import { untrack } from 'svelte';
  import type { previewPublished, Shown } from '../../engine/present.ts';
  import { reader } from '../../engine/thread.ts';
  import { language, t } from '../../i18n/language.ts';
  import type { Publishing } from '../../project/project.ts';
  import { askServer, send, type Server } from '../../remote/api.ts';
  import type { Draft } from '../../remote/maps.ts';
  import Callout from '../../ui/Callout.svelte';
  import { fileStem } from '../../ui/download.ts';
  import MapView from '../../ui/Map.svelte';
  import Refusal from '../Refusal.svelte';
  import Section from '../../ui/Section.svelte';
  import Warnings from '../Warnings.svelte';
  import Download from '../export/Download.svelte';
  import { Loader } from '../loader.svelte.ts';
  import { useSession } from '../session.svelte.ts';
  import Composer from './Composer.svelte';
  import Manage from './Manage.svelte';
  import Online from './Online.svelte';
  import { PUBLISH } from './words.ts';

  const { model, shown }: { model: MapModel; shown: Shown } = $props();
  const session = useSession();
  const { publishing, title, credit, view } = $derived(session.project);

  const choices: Required<Publishing> = $derived({
    ...{ title: t(title), source: t(credit ?? ''), notes: '', upTo: 4, zeros: false, totalIsPublic: false },
    ...publishing,
    layers: (publishing.layers ?? [layerOf(model, view.layer).id]).filter((id) =>
      model.layers.some((layer) => layer.id === id),
    ),
  });

  const server = new Loader<Server>();
  void server.load(askServer);
  const access = $derived(server.value?.access.maps);

  // Suppression runs here, so a hidden count never leaves the device. Typing a title does not run it again.
  const prepared = new Loader<Awaited<ReturnType<typeof previewPublished>>>();
  const recipe = $derived(
    JSON.stringify([shown.finished.id, choices.layers, choices.upTo, choices.zeros, choices.totalIsPublic]),
  );
  $effect(() => {
    void recipe;
    untrack(() => {
      const { layers, upTo, zeros, totalIsPublic } = choices;
      void prepared.load(() =>
        reader.call('previewPublished', shown, layers, { upTo, zeros, totalIsPublic }),
      );
    });
  });

  // Words left as they were keep both their languages.
  const map = $derived(
    prepared.value && {
      ...prepared.value.map,
      language: language(),
      title: publishing.title ?? title,
      source: publishing.source ?? credit,
      notes: publishing.notes,
    },
  );
  const draft: Draft | undefined = $derived(
    map && !prepared.isBusy
      ? { ...map, suppression: { upTo: choices.upTo, zeros: choices.zeros } }
      : undefined,
  );

  async function makeHtml(page: PublishedMap): Promise<Blob> {
    const script = await (await send('/embed.js')).text();
    return new Blob([await mapHtml(page, { script })], { type: 'text/html' });
  }
</script>

<Section title={t(PUBLISH.compose)} full>
  <div class="composing">
    <Composer
      {model}
      {choices}
      onchange={(changes) => session.change({ publishing: { ...publishing, ...changes } })}
    />
    <div class="stack" role="group" aria-label={t(PUBLISH.preview)}>
      <Refusal notice={prepared.error} />
      {#if choices.layers.length === 0}<Callout tone="neutral">{t(PUBLISH.noLayer)}</Callout>{/if}
      {#if map}<div class="frame">
          <MapView model={map} controls={{ method: false, downloads: false }} />
        </div>{/if}
      {#if choices.upTo === 0}<Callout tone="caution">{t(PUBLISH.unprotected)}</Callout>{/if}
      <Warnings notices={prepared.value?.warnings ?? []} />
    </div>
  </div>
</Section>
<Section title={t(PUBLISH.online)} note={t(PUBLISH.onlineNote)}><Online {draft} {access} /></Section>
{#if map && draft}
  <Section title={t(PUBLISH.offline)}>
    <Download
      label={t(PUBLISH.html)}
      note={t(PUBLISH.htmlNote)}
      name="{fileStem(choices.title)}.html"
      make={() => makeHtml(map)}
    />
  </Section>
{/if}
<Section title={t(PUBLISH.manage)} note={t(PUBLISH.manageNote)}><Manage {draft} {access} /></Section>

<style>
  .composing {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 28px 48px;
  }
  .frame {
    padding: clamp(10px, 2vw, 20px);
    border: 1px solid var(--rule);
    border-radius: 6px;
  }
  @media (min-width: 900px) {
    .composing {
      grid-template-columns: 340px minmax(0, 1fr);
    }
  }
</style>
