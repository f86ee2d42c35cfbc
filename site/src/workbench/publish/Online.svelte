<!-- @component Publishes a map, then gives its token once, and its addresses. -->
<script lang="ts">
  import type { PublishResult } from '#engine/contract';
  import { localPath, t } from '../../i18n/language.ts';
  import type { Access } from '../../remote/api.ts';
  import { publishMap, type Draft } from '../../remote/maps.ts';
  import Callout from '../../ui/Callout.svelte';
  import Copyable from '../../ui/Copyable.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Refusal from '../../ui/Refusal.svelte';
  import { Loader } from '../loader.svelte.ts';
  import ApiKeyField from '../run/ApiKeyField.svelte';
  import { useSession } from '../session.svelte.ts';
  import { PUBLISH } from './words.ts';

  const { draft, access }: { draft?: Draft; access?: Access } = $props();
  const session = useSession();
  const { published } = $derived(session.project);
  const sending = new Loader<PublishResult>();
  let isAsking = $state(false);

  async function publish(isConfirmed: boolean): Promise<void> {
    isAsking = false;
    const answer = isConfirmed && draft && (await sending.load(() => publishMap(draft, session.apiKey)));
    if (!answer) return;
    const { id, urls, embed, token } = answer;
    session.mapToken = token;
    await session.change({ published: { id, urls, embed } });
  }
</script>

{#if published}
  {#if sending.value?.id === published.id}
    <div tabindex="-1" {@attach (node) => node.focus()}>
      <Callout tone="caution">
        <p>{t(PUBLISH.tokenOnce)}</p>
        <div class="token"><Copyable label={t(PUBLISH.token)} text={sending.value.token} /></div>
      </Callout>
    </div>
  {/if}
  <Copyable label={t(PUBLISH.address)} text={published.urls.page} />
  <Copyable label={t(PUBLISH.iframe)} text={published.embed.iframe} />
  <Copyable label={t(PUBLISH.element)} hint={t(PUBLISH.elementHint)} text={published.embed.element} />
  <Copyable label={t(PUBLISH.picture)} text={published.urls.svg} />
  <p class="row">
    <a class="button" href={published.urls.page} target="_blank" rel="external noopener">{t(PUBLISH.open)}</a>
    <a class="link" href={localPath('/docs/embedding')}>{t(PUBLISH.guide)}</a>
  </p>
{:else if access === 'closed'}
  <Callout tone="neutral">{t(PUBLISH.closed)}</Callout>
{:else}
  <Refusal notice={sending.error} />
  <p>
    <button
      class="button primary"
      disabled={!draft}
      aria-busy={sending.isBusy}
      onclick={() => (isAsking = !sending.isBusy)}
    >
      {t(PUBLISH.publish)}
    </button>
  </p>
{/if}

{#if isAsking}
  <Dialog title={t(PUBLISH.confirm)} action={t(PUBLISH.confirmAction)} onanswer={publish}>
    <p>{t(PUBLISH.confirmWhat(location.host))}</p>
    {#if access === 'key'}<ApiKeyField />{/if}
  </Dialog>
{/if}

<style>
  .token {
    width: 100%;
    --panel: #fff;
  }
</style>
