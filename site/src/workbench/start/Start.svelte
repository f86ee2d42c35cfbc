<script lang="ts">
  import type { Notice } from '#engine/notices';
  import { t } from '../../i18n/language.ts';
  import Examples from '../../landing/Examples.svelte';
  import { LANDING } from '../../landing/words.ts';
  import DropAnywhere from '../../ui/DropAnywhere.svelte';
  import Field from '../../ui/Field.svelte';
  import FileButton from '../../ui/FileButton.svelte';
  import Refusal from '../Refusal.svelte';
  import Section from '../../ui/Section.svelte';

  import Projects from './Projects.svelte';
  import { START } from './words.ts';

  const { error, onfiles }: { error?: Notice; onfiles(files: File[]): void } = $props();
  let pasted = $state('');

  function usePasted(event: SubmitEvent): void {
    event.preventDefault();
    onfiles([new File([pasted], t(START.pastedName))]);
  }
</script>

<div class="page">
  <section class="stack">
    <h1>{t(START.title)}</h1>
    <p class="lede">{t(START.lede)}</p>
    <Refusal notice={error} />
    <div class="ways">
      <div class="drop">
        <h2>{t(START.drop)}</h2>
        <p class="note">{t(START.formats)}</p>
        <FileButton label={t(START.choose)} primary {onfiles} />
      </div>
      <form class="stack" onsubmit={usePasted}>
        <Field label={t(START.paste)} hint={t(START.pasteHint)}>
          {#snippet children(attributes)}
            <textarea {...attributes} rows="6" required bind:value={pasted}></textarea>
          {/snippet}
        </Field>
        <button class="button">{t(START.usePasted)}</button>
      </form>
    </div>
    <p class="note">{t(START.private)}</p>
  </section>
  <Projects />
  <Section title={t(START.examples)} full><Examples /></Section>
</div>
<DropAnywhere label={t(LANDING.drop)} {onfiles} />

<style>
  section {
    gap: 14px;
    padding-block: clamp(28px, 5vw, 52px) 40px;
  }
  .ways {
    display: flex;
    flex-wrap: wrap;
    gap: 24px 32px;
    margin-top: 12px;
  }
  .drop {
    display: grid;
    flex: 3 1 340px;
    align-content: center;
    justify-items: center;
    gap: 8px;
    padding: 32px 24px;
    border: 1.5px dashed var(--edge);
    border-radius: 8px;
    background: var(--panel);
    text-align: center;
  }
  .drop p {
    max-width: 52ch;
    margin-bottom: 10px;
  }
  form {
    flex: 2 1 280px;
    gap: 10px;
  }
  form button {
    justify-self: start;
  }
  textarea {
    white-space: pre;
  }
</style>
