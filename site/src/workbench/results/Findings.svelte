<script lang="ts">
  import type { Notice } from '#engine/notices';
  import { TOPICS, type Outcome } from '#engine/results';
  import type { Snippet } from 'svelte';
  import { t } from '../../i18n/language.ts';
  import Warnings from '../../ui/Warnings.svelte';
  import { statementsOf } from './findings/index.ts';
  import type { Statement } from './findings/statement.ts';
  import { RESULTS } from './words.ts';

  interface Props {
    outcome: Outcome;
    warnings: Notice[];
    /** Stands beside a topic's heading. */
    action?: Snippet<[Statement['topic']]>;
  }

  const { outcome, warnings, action }: Props = $props();

  const statements = $derived(statementsOf(outcome));
  // Each caveat is given once under a topic, however many of its findings share it.
  const topics = $derived(
    [...new Set(statements.map(({ topic }) => topic))].map((topic) => {
      const own = statements.filter((statement) => statement.topic === topic);
      return { topic, own, caveats: [...new Set(own.flatMap(({ caveats }) => caveats.map(t)))] };
    }),
  );
  const unsaid = $derived(
    warnings.filter(
      ({ message }) => !statements.some(({ caveats }) => caveats.some(({ en }) => en === message)),
    ),
  );
</script>

<div class="stack findings" data-findings>
  {#each topics as { topic, own, caveats } (topic)}
    <div class="stack topic">
      <div class="heading">
        <h3 class="eyebrow">{t(TOPICS[topic])}</h3>
        {@render action?.(topic)}
      </div>
      {#each own as statement (statement)}<p>{t(statement.text)}</p>{/each}
      {#if caveats.length > 0}
        <ul class="note" aria-label={t(RESULTS.caveats)}>
          {#each caveats as caveat (caveat)}<li>{caveat}</li>{/each}
        </ul>
      {/if}
    </div>
  {/each}
  {#if unsaid.length > 0}
    <div class="stack topic">
      <h3 class="eyebrow">{t(RESULTS.warnings)}</h3>
      <Warnings notices={unsaid} />
    </div>
  {/if}
</div>

<style>
  .findings {
    gap: 24px;
  }
  .topic {
    gap: 8px;
  }
  .heading {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    gap: 16px;
    margin-bottom: -2px;
    break-after: avoid;
  }
  p {
    max-width: 72ch;
    font: 17.5px/1.45 var(--serif);
  }
  ul {
    display: grid;
    gap: 4px;
    margin-top: 2px;
    padding-left: 12px;
    border-left: 2px solid var(--rule);
    list-style: none;
    line-height: 1.45;
  }
  @media print {
    p {
      font-size: 14px;
    }
  }
</style>
