<script lang="ts">
  import type { Text } from '#engine/notices';
  import { t } from '../i18n/language.ts';
  import { COMMON } from './words.ts';

  interface Props {
    label: string;
    text: string;
    hint?: string;
    /** Code keeps its lines, and scrolls. */
    isCode?: boolean;
  }

  const { label, text, hint, isCode = false }: Props = $props();
  let block: HTMLElement;
  let action: Text = $state(COMMON.copy);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      action = COMMON.copied;
    } catch {
      // Browsers keep the clipboard from pages that are not served over HTTPS.
      getSelection()?.selectAllChildren(block);
      action = COMMON.copyByHand;
    }
    setTimeout(() => (action = COMMON.copy), 2500);
  }
</script>

<div role="group" aria-label={label}>
  <div class="heading">
    <span class="label">{label}</span>
    <button class="link" type="button" aria-live="polite" onclick={copy}>{t(action)}</button>
  </div>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <pre bind:this={block} class:wraps={!isCode} tabindex={isCode ? 0 : undefined}>{text}</pre>
  {#if hint}<p class="note">{hint}</p>{/if}
</div>

<style>
  .heading {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    gap: 16px;
  }
  pre {
    font-size: 12.5px;
  }
  .wraps {
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
  p {
    margin-top: 5px;
  }
</style>
