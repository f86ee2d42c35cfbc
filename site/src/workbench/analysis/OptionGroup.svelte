<script lang="ts">
  import { untrack } from 'svelte';
  import { t } from '../../i18n/language.ts';
  import Section from '../../ui/Section.svelte';
  import { useSession } from '../session.svelte.ts';
  import type { Field, FieldGroup } from './field.ts';
  import OptionField from './OptionField.svelte';
  import { situationOf } from './request.ts';
  import { ANALYSIS } from './words.ts';

  const { group }: { group: FieldGroup } = $props();
  const session = useSession();

  const chosen = $derived(session.project.options[session.project.operation]);
  const situation = $derived(situationOf(session.project, session.columns));
  const fields = $derived(group.fields.filter(({ when }) => when?.(situation) ?? true));
  const advanced = $derived(fields.filter((field) => field.advanced));
  // An option that has been changed must not lie hidden.
  let isOpen = $state(untrack(() => advanced.some(({ path }) => chosen?.[path] !== undefined)));

  function set(path: string, value: unknown): void {
    const { options, operation } = session.project;
    void session.change({ options: { ...options, [operation]: { ...chosen, [path]: value } } });
  }
</script>

{#snippet form(shown: Field[])}
  <div class="fields">
    {#each shown as field (field.path)}
      <OptionField {field} {situation} onchange={(value) => set(field.path, value)} />
    {/each}
  </div>
{/snippet}

<Section title={t(group.title)} note={group.note && t(group.note)}>
  {@render form(fields.filter((field) => !field.advanced))}
  {#if advanced.length > 0}
    <details bind:open={isOpen}>
      <summary>{t(ANALYSIS.more)}</summary>
      {@render form(advanced)}
    </details>
  {/if}
</Section>
