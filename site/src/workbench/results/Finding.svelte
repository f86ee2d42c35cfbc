<!-- @component One finding, with the names of columns in bold, so that the eye can pick them out. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { worded } from '../wording.ts';
  import type { Statement } from './findings/statement.ts';

  interface Props {
    statement: Statement;
    /** The numbers of its caveats. */
    notes: number[];
    action?: Snippet<[Statement]>;
  }

  const { statement, notes, action }: Props = $props();
  // Quoted names fall at the odd positions.
  const pieces = $derived(worded(statement.text).split(/“([^”]*)”/));
</script>

<p>
  {#each pieces as piece, position (position)}{#if position % 2}<b>
        {piece}
      </b>{:else}{piece}{/if}{/each}{#if notes.length > 0}<sup>{notes.join(', ')}</sup>{/if}
  {@render action?.(statement)}
</p>

<style>
  p {
    max-width: 72ch;
    font: 17px/1.45 var(--serif);
  }
  sup {
    margin-left: 2px;
    white-space: nowrap;
    color: var(--soft);
    font: 600 10.5px/0 var(--sans);
  }
  @media print {
    p {
      font-size: 14px;
    }
  }
</style>
