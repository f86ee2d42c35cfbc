<!-- @component The map component, fetched when first shown. -->
<script lang="ts">
  import type { MapModel } from '#engine/maps';
  import { onMount } from 'svelte';
  import { language, t } from '../i18n/language.ts';
  import type { MapOptions, MapState, MapView } from '../map/index.ts';
  import { COMMON } from './words.ts';

  interface Props extends Pick<MapState, 'layer' | 'selected' | 'method'>, Pick<MapOptions, 'controls'> {
    model: MapModel;
    onchange?: MapOptions['onChange'];
  }

  const { model, layer, selected, method, controls, onchange }: Props = $props();
  const shown = $derived({ model, layer, selected, method, language: language() });
  let host: HTMLElement;
  let view: MapView | undefined = $state.raw();
  let hasFailed = $state(false);

  onMount(() => {
    let isMounted = true;
    import('../map/index.ts').then(
      ({ MapView }) => {
        if (isMounted) view = new MapView(host, { ...shown, controls, onChange: onchange });
      },
      () => (hasFailed = true),
    );
    return () => {
      isMounted = false;
      view?.destroy();
    };
  });

  $effect(() => view?.update(shown));
</script>

{#if hasFailed}<p class="note">{t(COMMON.notLoaded)}</p>{/if}
<div bind:this={host} class:waiting={!view} data-map></div>

<style>
  .waiting {
    min-height: 460px;
  }
</style>
