<script lang="ts">
  import type { AreasSettings } from '#engine/contract';
  import type { Label } from '#engine/maps';
  import { t } from '../../i18n/language.ts';
  import NumberField from '../../ui/NumberField.svelte';
  import Select from '../../ui/Select.svelte';
  import { COMMON } from '../../ui/words.ts';
  import { useSession } from '../session.svelte.ts';
  import { FILES } from './words.ts';

  type Key = 'sheet' | 'layer' | 'decimal' | 'separator' | 'encoding' | 'keepTotals';

  const session = useSession();
  const { areas } = $derived(session.project);
  const { sheets, layers } = $derived(session.inspection.value?.read ?? { sheets: [], layers: [] });

  const named = (names: string[]): [string, string][] => names.map((name) => [name, name]);
  const ENCODINGS = named([
    'utf-8',
    'utf-16le',
    'windows-1252',
    'windows-1250',
    'windows-1251',
    'shift_jis',
    'gbk',
  ]);

  const set = (key: keyof AreasSettings, value: unknown): unknown =>
    session.change({ areas: { ...areas, [key]: value } });
</script>

{#snippet option(key: Key, pairs: [unknown, Label][], unset: Label = COMMON.automatic)}
  <Select
    label={t(FILES[key])}
    value={areas[key]}
    choices={[
      { value: undefined, label: t(unset) },
      ...pairs.map(([value, label]) => ({ value, label: t(label) })),
    ]}
    onchange={(value: unknown) => set(key, value)}
  />
{/snippet}

{#if sheets.length > 1 || layers.length > 1}
  <div class="fields">
    {#if sheets.length > 1}{@render option('sheet', named(sheets))}{/if}
    {#if layers.length > 1}{@render option('layer', named(layers))}{/if}
  </div>
{/if}
<details>
  <summary>{t(FILES.options)}</summary>
  <div class="fields">
    {@render option('decimal', [
      ['.', FILES.point],
      [',', FILES.decimalComma],
    ])}
    {@render option('separator', [
      [',', FILES.comma],
      [';', FILES.semicolon],
      ['\t', FILES.tab],
      ['|', FILES.bar],
      [' ', FILES.space],
    ])}
    {@render option('encoding', ENCODINGS)}
    <NumberField
      label={t(FILES.headerRow)}
      value={areas.headerRow}
      onchange={(row) => set('headerRow', Number.isInteger(row) && Number(row) > 0 ? row : undefined)}
    />
    {@render option('keepTotals', [[true, FILES.keepAsAreas]], FILES.leaveOut)}
  </div>
</details>
