<!-- @component The live example: a real study's map, worked out when the site was built. -->
<script lang="ts">
  import type { MapModel } from '#engine/maps';
  import { onMount } from 'svelte';
  import { localPath, t } from '../i18n/language.ts';
  import { EXAMPLES } from '../project/examples.ts';
  import MapView from '../ui/Map.svelte';
  import { COMMON } from '../ui/words.ts';
  import { FEATURED, LANDING } from './words.ts';

  const { layer }: { layer: string } = $props();
  const [{ title }] = EXAMPLES.filter(({ key }) => key === FEATURED);
  let model: MapModel | undefined = $state.raw();
  let hasFailed = $state(false);

  onMount(async () => {
    const response = await fetch('/featured.json').catch(() => undefined);
    if (response?.ok) model = await response.json();
    else hasFailed = true;
  });
</script>

<div class="stack featured">
  <div class="heading">
    <div>
      <p class="eyebrow">{t(LANDING.live)}</p>
      <h2>{t(title)}</h2>
    </div>
    <a class="link" href="{localPath('/workbench')}?example={FEATURED}">{t(LANDING.openFeatured)}</a>
  </div>
  {#if model}
    <MapView {model} {layer} controls={{ layers: false, method: false, downloads: false }} />
  {:else}
    <p class="note waiting">{t(hasFailed ? COMMON.notLoaded : COMMON.loading)}</p>
  {/if}
</div>

<style>
  .featured {
    gap: 8px;
    padding: clamp(14px, 2vw, 24px);
    border: 1px solid var(--rule);
    border-radius: 8px;
    background: #fff;
  }
  .heading {
    display: flex;
    flex-wrap: wrap;
    align-items: last baseline;
    justify-content: space-between;
    gap: 2px 16px;
  }
  h2 {
    margin-top: 2px;
    font-size: 22px;
  }
  .waiting {
    height: min(720px, 170vw);
  }
</style>
