<script lang="ts">
  import type { AreasSettings } from '#engine/contract';
  import type { Preview } from '#engine/files';
  import { t } from '../../i18n/language.ts';
  import Select from '../../ui/Select.svelte';
  import { COMMON } from '../../ui/words.ts';
  import { PLACING } from './words.ts';

  type Location = AreasSettings['location'];
  type Kind = 'degrees' | 'planar' | undefined;

  interface Props {
    preview: Preview;
    hasBoundaries: boolean;
    chosen: Location;
    onchange(location: Location): void;
  }

  const { preview, hasBoundaries, chosen, onchange }: Props = $props();

  const location = $derived(chosen ?? preview.roles.location);
  const kind: Kind = $derived(location && ('lon' in location ? 'degrees' : 'planar'));
  const numeric = $derived(preview.columns.filter(({ type }) => type !== 'text').map(({ name }) => name));
  const names = $derived(location ? Object.values(location) : numeric.slice(0, 2));

  // The engine uses coordinate columns wherever it recognises them, so only then is there no other way.
  const kinds: { value: Kind; label: string }[] = $derived([
    ...(preview.roles.location
      ? []
      : [{ value: undefined, label: t(hasBoundaries ? PLACING.centres : COMMON.none) }]),
    { value: 'degrees', label: t(PLACING.degrees) },
    { value: 'planar', label: t(PLACING.planar) },
  ]);

  function set(kind: Kind, [across, up]: string[]): void {
    onchange(kind && (kind === 'degrees' ? { lon: across, lat: up } : { x: across, y: up }));
  }
</script>

{#if numeric.length >= 2}
  <div class="fields">
    <Select
      label={t(PLACING.coordinates)}
      value={kind}
      choices={kinds}
      onchange={(kind) => set(kind, names)}
    />
    {#if kind}
      {#each kind === 'degrees' ? [PLACING.lon, PLACING.lat] : [PLACING.x, PLACING.y] as label, axis (axis)}
        <Select
          label={t(label)}
          value={names[axis]}
          choices={numeric.map((name) => ({ value: name, label: name }))}
          onchange={(name) => set(kind, names.with(axis, name))}
        />
      {/each}
    {/if}
  </div>
{/if}
