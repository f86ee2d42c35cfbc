<!-- @component The words, layers and suppression of a map to publish. -->
<script lang="ts">
  import type { MapModel } from '#engine/maps';
  import { t } from '../../i18n/language.ts';
  import type { Publishing } from '../../project/project.ts';
  import Checkbox from '../../ui/Checkbox.svelte';
  import Field from '../../ui/Field.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import { PUBLISH } from './words.ts';

  interface Props {
    model: MapModel;
    choices: Required<Publishing>;
    onchange(changes: Publishing): void;
  }

  const { model, choices, onchange }: Props = $props();

  const TEXTS = [
    { key: 'title', rows: 1, longest: 300 },
    { key: 'source', rows: 2, longest: 1000 },
    { key: 'notes', rows: 2, longest: 4000 },
  ] as const;

  const groups = $derived([...new Set(model.layers.map(({ group }) => t(group ?? '')))]);

  function toggle(id: string, isOn: boolean): void {
    onchange({ layers: isOn ? [...choices.layers, id] : choices.layers.filter((other) => other !== id) });
  }
</script>

<div class="stack">
  {#each TEXTS as { key, rows, longest } (key)}
    <Field label={t(PUBLISH[key])}>
      {#snippet children(attributes)}
        <textarea
          {...attributes}
          {rows}
          maxlength={longest}
          bind:value={() => choices[key], (text) => onchange({ [key]: text })}></textarea>
      {/snippet}
    </Field>
  {/each}
  <fieldset>
    <legend class="label">{t(PUBLISH.layers(choices.layers.length))}</legend>
    <div class="layers">
      {#each groups as group (group)}
        <p class="note">{group}</p>
        {#each model.layers.filter((layer) => t(layer.group ?? '') === group) as { id, label } (id)}
          <Checkbox
            label={t(label)}
            checked={choices.layers.includes(id)}
            onchange={(isOn) => toggle(id, isOn)}
          />
        {/each}
      {/each}
    </div>
  </fieldset>
  <div class="stack suppression" role="group" aria-label={t(PUBLISH.smallCounts)}>
    <NumberField
      label={t(PUBLISH.upTo)}
      hint={t(PUBLISH.upToHint)}
      value={choices.upTo}
      onchange={(upTo) =>
        onchange({ upTo: Number.isInteger(upTo) && Number(upTo) >= 0 ? Number(upTo) : choices.upTo })}
    />
    {#if choices.upTo > 0}
      <Checkbox label={t(PUBLISH.zeros)} checked={choices.zeros} onchange={(zeros) => onchange({ zeros })} />
      <Checkbox
        label={t(PUBLISH.totalIsPublic)}
        hint={t(PUBLISH.totalHint)}
        checked={choices.totalIsPublic}
        onchange={(totalIsPublic) => onchange({ totalIsPublic })}
      />
    {/if}
  </div>
</div>

<style>
  textarea {
    field-sizing: content;
  }
  .layers {
    max-height: 210px;
    padding: 0 12px 10px;
    overflow: auto;
    border: 1px solid var(--edge);
    border-radius: 5px;
  }
  p {
    margin-block: 10px 2px;
    font-size: 12px;
  }
  .suppression {
    gap: 6px;
  }
</style>
