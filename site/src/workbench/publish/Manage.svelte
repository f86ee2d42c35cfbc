<!-- @component Updates or withdraws a published map, given its address and token. -->
<script lang="ts">
  import type { Text } from '#engine/notices';
  import { t } from '../../i18n/language.ts';
  import type { Access } from '../../remote/api.ts';
  import { mapIdIn, updateMap, withdrawMap, type Draft } from '../../remote/maps.ts';
  import Dialog from '../../ui/Dialog.svelte';
  import Field from '../../ui/Field.svelte';
  import Refusal from '../Refusal.svelte';
  import { Loader } from '../loader.svelte.ts';
  import ApiKeyField from '../run/ApiKeyField.svelte';
  import { useSession } from '../session.svelte.ts';
  import { PUBLISH } from './words.ts';

  const { draft, access }: { draft?: Draft; access?: Access } = $props();
  const session = useSession();
  const page = $derived(session.project.published?.urls.page);
  let address = $derived(page ?? '');
  let asking: 'update' | 'withdraw' | undefined = $state();
  const sending = new Loader<Text>();

  const grant = $derived({ id: mapIdIn(address), token: session.mapToken, key: session.apiKey });
  const isReady = $derived(grant.id !== '' && grant.token !== '');

  async function update(draft: Draft): Promise<Text> {
    const { id, urls, embed } = await updateMap(draft, grant);
    await session.change({ published: { id, urls, embed } });
    return PUBLISH.updated;
  }

  async function withdraw(): Promise<Text> {
    await withdrawMap(grant);
    session.mapToken = session.unsavedToken = '';
    if (grant.id === session.project.published?.id) await session.change({ published: undefined });
    return PUBLISH.withdrawn;
  }

  function answer(isConfirmed: boolean): void {
    if (isConfirmed && asking === 'withdraw') void sending.load(withdraw);
    else if (isConfirmed && draft) void sending.load(() => update(draft));
    asking = undefined;
  }
</script>

<div class="fields">
  <Field label={t(PUBLISH.address)}>
    {#snippet children(attributes)}<input {...attributes} autocomplete="off" bind:value={address} />{/snippet}
  </Field>
  <Field label={t(PUBLISH.token)} hint={t(PUBLISH.tokenHint)}>
    {#snippet children(attributes)}
      <input {...attributes} type="password" autocomplete="off" bind:value={session.mapToken} />
    {/snippet}
  </Field>
</div>
<div class="row">
  <button class="button" disabled={!isReady || !draft} onclick={() => (asking = 'update')}>
    {t(PUBLISH.update)}
  </button>
  <button class="button" disabled={!isReady} onclick={() => (asking = 'withdraw')}>
    {t(PUBLISH.withdraw)}
  </button>
  <p role="status">{sending.value && !sending.isBusy ? t(sending.value) : ''}</p>
</div>
<Refusal notice={sending.error} />

{#if asking === 'update'}
  <Dialog title={t(PUBLISH.confirmUpdate)} action={t(PUBLISH.confirmAction)} onanswer={answer}>
    <p>{t(PUBLISH.confirmWhat(location.host))}</p>
    {#if access === 'key'}<ApiKeyField />{/if}
  </Dialog>
{:else if asking}
  <Dialog title={t(PUBLISH.confirmWithdraw)} action={t(PUBLISH.withdraw)} onanswer={answer}>
    <p>{t(PUBLISH.withdrawWhat)}</p>
  </Dialog>
{/if}

<style>
  [role='status'] {
    color: var(--good);
    font-size: 14px;
    font-weight: 600;
  }
</style>
