<script lang="ts">
  import { describeLayer, mapSvg, nameOf } from '#engine/maps';
  import { version } from '../../../../package.json';
  import type { Presentation } from '../../engine/present.ts';
  import { language, localPath, t } from '../../i18n/language.ts';
  import Section from '../../ui/Section.svelte';
  import Charts from '../charts/Charts.svelte';
  import Byline from '../results/Byline.svelte';
  import Decisions from '../results/Decisions.svelte';
  import Findings from '../results/Findings.svelte';
  import { partsOf } from '../results/parts.ts';
  import SummaryTable from '../results/SummaryTable.svelte';
  import { RESULTS } from '../results/words.ts';
  import { useSession } from '../session.svelte.ts';
  import { linkTo } from '../steps.ts';
  import { flatten, methodsOf } from './methods.ts';
  import { pictureOf } from './picture.ts';
  import { REPORT } from './words.ts';

  const { presentation }: { presentation: Presentation } = $props();
  const session = useSession();
  const { project } = $derived(session);
  const { outcome, model, tables, warnings } = $derived(presentation);
  const settings = $derived(
    flatten({ [t(REPORT.files)]: project.files.map(({ name }) => name), ...outcome.result.settings }),
  );
</script>

<article>
  <p class="row screen-only">
    <button class="button primary" onclick={() => print()}>{t(REPORT.print)}</button>
    <a class="button" href={linkTo(session, 'export')}>{t(REPORT.back)}</a>
  </p>
  <div class="stack opening">
    <h1>{t(project.title)}</h1>
    <Byline />
  </div>
  <Section title={t(RESULTS.findings)}><Findings {outcome} {warnings} /></Section>
  {#if model}
    {@const picture = { ...pictureOf(model, project), title: undefined }}
    <Section title={t(RESULTS.map)}>
      <img
        src="data:image/svg+xml,{encodeURIComponent(mapSvg(picture, { language: language() }))}"
        alt={describeLayer(picture, picture.layers[0], language())}
      />
    </Section>
  {/if}
  <Charts {outcome} names={new Map(model?.areas.map((area) => [area.id, nameOf(area)]))} />
  <Section title={t(RESULTS.tables)}>
    {#each tables as table (table.key)}<SummaryTable {table} whole />{/each}
  </Section>
  <Section title={t(REPORT.methods)}>
    <p class="methods">{methodsOf(partsOf(outcome)).map(t).join(' ')}</p>
    {#if outcome.operation === 'study'}<Decisions decisions={outcome.result.decisions} />{/if}
    <p class="note">{t(REPORT.made(version, location.origin + localPath('/docs')))}</p>
  </Section>
  <Section title={t(REPORT.settings)} note={t(REPORT.settingsNote)}>
    <dl>
      {#each settings as [path, value] (path)}<div>
          <dt>{path}</dt>
          <dd>{value}</dd>
        </div>{/each}
    </dl>
  </Section>
</article>

<style>
  /* As wide as the printed page, so that the charts are drawn to fit it. */
  article {
    max-width: 690px;
    margin-inline: auto;
  }
  article :global(section) {
    grid-template-columns: minmax(0, 1fr) !important;
  }
  .row {
    padding-block: 28px;
  }
  .opening {
    gap: 8px;
    padding-bottom: 16px;
    border-bottom: 1px solid var(--ink);
  }
  img {
    max-width: 100%;
  }
  .methods {
    font: 16px/1.5 var(--serif);
  }
  dl {
    columns: 2 280px;
    column-gap: 32px;
    font-size: 12.5px;
  }
  dl div {
    display: flex;
    justify-content: space-between;
    gap: 16px;
    padding-block: 3px;
    border-bottom: 1px solid var(--rule);
    break-inside: avoid;
  }
  dt {
    color: var(--soft);
  }
  dd {
    min-width: 0;
    text-align: right;
  }
</style>
