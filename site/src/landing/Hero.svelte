<script lang="ts">
  import { localPath, t } from '../i18n/language.ts';
  import Featured from './Featured.svelte';
  import { LANDING, QUESTIONS } from './words.ts';

  let layer = $state(QUESTIONS[0].layer);
</script>

<div class="hero">
  <div class="page">
    <div class="stack pitch">
      <h1>{t(LANDING.title)}</h1>
      <p class="lede">{t(LANDING.lede)}</p>
      <p class="row">
        <a class="button primary" href={localPath('/workbench')}>{t(LANDING.start)}</a>
        <a class="button" href="#examples">{t(LANDING.seeExamples)}</a>
      </p>
      <p class="note">{t(LANDING.assurance)}</p>
      <fieldset class="questions">
        <legend class="eyebrow">{t(LANDING.questions)}</legend>
        {#each QUESTIONS as question (question.layer)}
          <label>
            <input class="unseen" type="radio" name="question" value={question.layer} bind:group={layer} />
            <b>{t(question.question)}</b>
            <span class="note">{t(question.method)}</span>
          </label>
        {/each}
      </fieldset>
    </div>
    <Featured {layer} />
  </div>
</div>

<style>
  .hero {
    border-bottom: 1px solid var(--rule);
    background: var(--panel);
  }
  .page {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-items: start;
    gap: 24px 64px;
    padding-block: clamp(28px, 4vw, 44px);
  }
  .pitch {
    gap: 18px;
  }
  h1 {
    font-size: clamp(36px, 4.6vw, 56px);
    letter-spacing: -0.02em;
    line-height: 1.04;
  }
  .button {
    min-height: 44px;
    font-size: 15px;
  }
  .row + .note {
    margin-top: -6px;
  }
  .questions {
    margin-top: clamp(4px, 2vw, 28px);
  }
  legend {
    margin-bottom: 10px;
  }
  label {
    position: relative;
    display: grid;
    gap: 1px;
    padding: 12px 0 13px 18px;
    border-left: 2px solid #d9d5cc;
    color: var(--soft);
    cursor: pointer;
  }
  label:hover {
    border-color: var(--edge);
    color: var(--ink);
  }
  label:has(:checked) {
    border-color: var(--brand);
    color: var(--ink);
  }
  label:has(:focus-visible) {
    outline: 2px solid var(--accent);
    outline-offset: 2px;
  }
  b {
    font: 600 20px/1.25 var(--serif);
  }
  @media (max-width: 480px) {
    .button {
      flex: 1 1 auto;
    }
  }
  @media (min-width: 900px) {
    .page {
      grid-template-columns: minmax(0, 5fr) minmax(0, 6fr);
    }
    .pitch {
      padding-top: 28px;
    }
  }
</style>
