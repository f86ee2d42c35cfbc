<!-- @component A modal question, open for as long as it is rendered. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { t } from '../i18n/language.ts';
  import { COMMON } from './words.ts';

  interface Props {
    title: string;
    action: string;
    onanswer(isConfirmed: boolean): void;
    children: Snippet;
  }

  const { title, action, onanswer, children }: Props = $props();
  const id = $props.id();
  let dialog: HTMLDialogElement;

  $effect(() => dialog.showModal());
</script>

<dialog bind:this={dialog} aria-labelledby={id} onclose={() => onanswer(dialog.returnValue === 'confirm')}>
  <form class="stack" method="dialog">
    <h2 {id}>{title}</h2>
    {@render children()}
    <div class="row">
      <button class="button" type="button" onclick={() => dialog.close()}>{t(COMMON.cancel)}</button>
      <button class="button primary" value="confirm">{action}</button>
    </div>
  </form>
</dialog>

<style>
  dialog {
    width: min(520px, 100vw - 24px);
    max-width: none;
    padding: clamp(20px, 4vw, 28px);
    border: 0;
    border-radius: 8px;
    color: inherit;
    box-shadow: 0 20px 60px #1c253040;
  }
  dialog::backdrop {
    background: #1c253080;
  }
  .row {
    justify-content: end;
    margin-top: 6px;
  }
</style>
