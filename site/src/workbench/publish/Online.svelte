<!-- @component Publishes a map, then gives its token once, and its addresses. -->
<script lang="ts">
  import type { PublishResult } from '#engine/contract';
  import { localPath, t } from '../../i18n/language.ts';
  import type { Access } from '../../remote/api.ts';
  import { publishMap, type Draft } from '../../remote/maps.ts';
  import Callout from '../../ui/Callout.svelte';
  import Copyable from '../../ui/Copyable.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Refusal from '../Refusal.svelte';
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
    session.mapToken = session.unsavedToken = token;
    await session.change({ published: { id, urls, embed } });
  }
</script>

{#snippet offer(label: string, primary: boolean)}
  <button
    class="button"
    class:primary
    disabled={!draft}
    aria-busy={sending.isBusy}
    onclick={() => (isAsking = !sending.isBusy)}
  >
    {label}
  </button>
{/snippet}

{#if published}
  {#if session.unsavedToken}
    <div tabindex="-1" {@attach (node) => node.focus()}>
      <Callout tone="caution">
        <p>{t(PUBLISH.tokenOnce)}</p>
        <div class="token"><Copyable label={t(PUBLISH.token)} text={session.unsavedToken} /></div>
        <button class="button" onclick={() => (session.unsavedToken = '')}>{t(PUBLISH.tokenSaved)}</button>
      </Callout>
    </div>
  {/if}
  <Copyable label={t(PUBLISH.address)} text={published.urls.page} />
  <Copyable label={t(PUBLISH.iframe)} text={published.embed.iframe} />
  <Copyable label={t(PUBLISH.element)} hint={t(PUBLISH.elementHint)} text={published.embed.element} />
  <Copyable label={t(PUBLISH.picture)} text={published.urls.svg} />
  <p class="row">
    <a class="button" href={published.urls.page} target="_blank" rel="external noopener">{t(PUBLISH.open)}</a>
    {#if !session.unsavedToken}{@render offer(t(PUBLISH.publishAnother), false)}{/if}
    <a class="button" href={localPath('/docs/embedding')}>{t(PUBLISH.guide)}</a>
  </p>
{:else if access === 'closed'}
  <Callout tone="neutral">{t(PUBLISH.closed)}</Callout>
{:else}
  <p>
    {@render offer(t(PUBLISH.publish), true)}
  </p>
{/if}

<Refusal notice={sending.error} />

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
