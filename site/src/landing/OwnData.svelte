<script lang="ts">
  import { goto } from '$app/navigation';
  import { localPath, t } from '../i18n/language.ts';
  import DropAnywhere from '../ui/DropAnywhere.svelte';
  import { handOver } from './hand-over.ts';
  import { LANDING } from './words.ts';

  function open(files: File[]): void {
    handOver(files);
    void goto(localPath('/workbench'));
  }
</script>

<a href={localPath('/workbench')}>
  <b>{t(LANDING.own)}</b>
  <span class="note">{t(LANDING.ownNote)}</span>
</a>
<DropAnywhere label={t(LANDING.drop)} onfiles={open} />

<style>
  a {
    display: grid;
    align-content: center;
    gap: 4px;
    padding: 20px 28px;
    border: 1.5px dashed var(--edge);
    border-radius: 6px;
    background: var(--panel);
    color: inherit;
    text-align: center;
    text-decoration: none;
  }
  a:hover {
    border-color: var(--ink);
  }
  b {
    font: 600 18px/1.25 var(--serif);
  }
  @media (min-width: 561px) {
    a {
      aspect-ratio: 3 / 2;
    }
  }
</style>
