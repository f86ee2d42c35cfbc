<script lang="ts">
  import { onMount } from 'svelte';
  import type { OpenApi } from '../../../docs/openapi.ts';
  import Route from '../../../docs/Route.svelte';
  import WithContents from '../../../docs/WithContents.svelte';
  import { REFERENCE } from '../../../docs/words.ts';
  import { localPath, t } from '../../../i18n/language.ts';
  import { COMMON } from '../../../ui/words.ts';

  const ADDRESS = '/api/v1/openapi.json';

  let document: OpenApi | undefined = $state.raw();
  let hasFailed = $state(false);

  // Asked of the running server, so that the reference cannot differ from it.
  onMount(async () => {
    const response = await fetch(ADDRESS).catch(() => undefined);
    if (response?.ok) document = await response.json();
    else hasFailed = true;
  });

  const routes = $derived(
    Object.entries(document?.paths ?? {}).flatMap(([path, methods]) =>
      Object.entries(methods).map(([method, operation]) => ({ path, method, operation })),
    ),
  );
  const contents = $derived(
    routes.map(({ path, method, operation }) => ({
      id: operation.operationId,
      text: `${method.toUpperCase()} ${path.replace('/api/v1', '')}`,
    })),
  );
</script>

<svelte:head>
  <title>{t(REFERENCE.title)} · Kantong</title>
  <meta name="description" content={t(REFERENCE.lede)} />
</svelte:head>

<WithContents label={t(REFERENCE.routes)} {contents}>
  <h1>{t(REFERENCE.title)}</h1>
  <p class="lede">{t(REFERENCE.lede)}</p>
  <p class="row">
    <a class="button" href={localPath('/docs/api')}>{t(REFERENCE.guide)}</a>
    <a class="button" href={ADDRESS} rel="external">{t(REFERENCE.document)}</a>
  </p>
  {#if document}
    {#each routes as route (route.operation.operationId)}<Route {...route} {document} />{/each}
  {:else}
    <p class="note" role="status">{t(hasFailed ? COMMON.notLoaded : COMMON.loading)}</p>
  {/if}
</WithContents>
