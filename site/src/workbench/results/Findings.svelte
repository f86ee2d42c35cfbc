<script lang="ts">
  import type { Notice } from '#engine/notices';
  import { TOPICS, type Outcome } from '#engine/results';
  import type { Snippet } from 'svelte';
  import { t } from '../../i18n/language.ts';
  import Warnings from '../Warnings.svelte';
  import { worded } from '../wording.ts';
  import Finding from './Finding.svelte';
  import { statementsOf } from './findings/index.ts';
  import type { Statement } from './findings/statement.ts';
  import { RESULTS } from './words.ts';

  interface Props {
    outcome: Outcome;
    warnings: Notice[];
    /** Follows each finding. */
    action?: Snippet<[Statement]>;
  }

  const { outcome, warnings, action }: Props = $props();

  const statements = $derived(statementsOf(outcome));
  const topics = $derived([...new Set(statements.map(({ topic }) => topic))]);

  // Caveats are numbered like footnotes. Each is written out once, under the topic where it first applies.
  const caveats = $derived(
    statements
      .flatMap(({ topic, caveats }) => caveats.map((caveat) => ({ topic, text: worded(caveat) })))
      .filter(({ text }, position, all) => all.findIndex((other) => other.text === text) === position),
  );
  const numberOf = (text: string): number => caveats.findIndex((caveat) => caveat.text === text) + 1;
  const notesOf = (statement: Statement): number[] =>
    statement.caveats
      .map(worded)
      .map(numberOf)
      .sort((a, b) => a - b);
  const isAFinding = ({ code }: Notice): boolean =>
    code === 'overdispersed-clusters' &&
    statements.some((statement) => statement.code === 'unconfirmed-pockets');
  const unsaid = $derived(
    warnings.filter((warning) => numberOf(worded(warning)) === 0 && !isAFinding(warning)),
  );
</script>

<div class="stack findings" data-findings>
  {#each topics as topic (topic)}
    {@const own = caveats.filter((caveat) => caveat.topic === topic)}
    <div class="stack topic">
      <h3 class="eyebrow">{t(TOPICS[topic])}</h3>
      {#each statements.filter((statement) => statement.topic === topic) as statement (statement)}
        <Finding {statement} notes={notesOf(statement)} {action} />
      {/each}
      {#if own.length > 0}
        <ol class="note" start={numberOf(own[0].text)} aria-label={t(RESULTS.caveats)}>
          {#each own as { text } (text)}<li>{text}</li>{/each}
        </ol>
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
    gap: 26px;
  }
  .topic {
    gap: 11px;
  }
  h3 {
    margin-bottom: -5px;
    break-after: avoid;
  }
  ol {
    padding-left: 20px;
    text-wrap: pretty;
    line-height: 1.45;
  }
  li + li {
    margin-top: 3px;
  }
  li::marker {
    content: counter(list-item) '\2002';
    font-size: 11px;
    font-weight: 600;
  }
</style>
