<script lang="ts">
  import { t } from '../i18n/language.ts';
  import { propertiesOf, type OpenApi, type Operation, type Property } from './openapi.ts';
  import Properties from './Properties.svelte';
  import { REFERENCE } from './words.ts';

  interface Props {
    method: string;
    path: string;
    operation: Operation;
    document: OpenApi;
  }

  const { method, path, operation, document }: Props = $props();

  const parameters: Property[] = $derived(
    (operation.parameters ?? []).map((parameter) => ({
      ...parameter,
      type: parameter.in,
      properties: () => [],
    })),
  );
  const responses = $derived(Object.entries(operation.responses));
  const bodies = $derived(
    [
      { label: t(REFERENCE.request), content: operation.requestBody?.content, isInput: true },
      {
        label: `${t(REFERENCE.answer)} ${responses[0][0]}`,
        content: responses[0][1].content,
        isInput: false,
      },
    ].flatMap(({ content = {}, ...body }) =>
      Object.entries(content).map(([type, { schema = {} }]) => ({
        ...body,
        type,
        properties: propertiesOf(schema, document),
      })),
    ),
  );
</script>

<section class="stack" id={operation.operationId}>
  <h2 lang="en">{operation.summary}</h2>
  <p class="address"><code><b>{method.toUpperCase()}</b> {path}</code></p>
  {#if operation.security}<p class="note">
      {t(REFERENCE.needsKey)} <code>Authorization: Bearer KEY</code>
    </p>{/if}
  {#if parameters.length > 0}
    <details>
      <summary>{t(REFERENCE.parameters)}</summary>
      <Properties properties={parameters} isInput />
    </details>
  {/if}
  {#each bodies as { label, type, properties, isInput } (label + type)}
    {#if properties.length > 0}
      <details>
        <summary>{label} <code>{type}</code></summary>
        <Properties {properties} {isInput} />
      </details>
    {:else}
      <p class="bare"><b>{label}</b> <code>{type}</code></p>
    {/if}
  {/each}
  <details>
    <summary>{t(REFERENCE.refusals)}</summary>
    {#each responses.slice(1) as [status, { description }] (status)}
      <p class="bare" lang="en"><b>{status}</b> {description}</p>
    {/each}
  </details>
</section>

<style>
  section {
    gap: 4px;
    margin-top: 12px;
    padding-top: 28px;
    border-top: 1px solid var(--rule);
  }
  h2 {
    font-size: 22px;
  }
  .address {
    margin-block: 4px 6px;
    font-size: 16px;
  }
  .address b {
    color: var(--brand);
  }
  :is(summary, .bare) code {
    margin-left: 4px;
    color: var(--soft);
    font-weight: 400;
  }
  .bare {
    padding: 3px 0 3px 15px;
    font-size: 14px;
  }
</style>
