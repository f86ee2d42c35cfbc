<script lang="ts">
  import { afterNavigate, goto } from '$app/navigation';
  import { t } from '../../../i18n/language.ts';
  import { takeHandedOver } from '../../../landing/hand-over.ts';
  import { SHELL } from '../../../shell/words.ts';
  import { Loader } from '../../../workbench/loader.svelte.ts';
  import type { Address, Session } from '../../../workbench/session.svelte.ts';
  import { openSession, startSession } from '../../../workbench/sessions.ts';
  import Start from '../../../workbench/start/Start.svelte';
  import { START } from '../../../workbench/start/words.ts';
  import { linkTo, stepOf, type Step } from '../../../workbench/steps.ts';
  import { WORKBENCH } from '../../../workbench/words.ts';
  import Workbench from '../../../workbench/Workbench.svelte';

  const opened = new Loader<{ session: Session; step: Step } | undefined>();
  let hasLooked = $state(false);

  async function open(query: URLSearchParams): Promise<typeof opened.value> {
    const [project, example] = [query.get('project'), query.get('example')];
    const address: Address | undefined = project ? { project } : example ? { example } : undefined;
    const session = address && (await openSession(address));
    return session && { session, step: stepOf(query.get('step'), session) };
  }

  // The page is prerendered, so its query is known only here.
  afterNavigate(async () => {
    const dropped = takeHandedOver();
    await (dropped ? start(dropped, true) : opened.load(() => open(new URLSearchParams(location.search))));
    hasLooked = true;
  });

  async function start(files: File[], replace = false): Promise<void> {
    const started = await opened.load(async () => {
      const session = await startSession(files);
      return { session, step: stepOf(null, session) };
    });
    if (started) await goto(linkTo(started.session, started.step), { replace });
  }

  // An example becomes a project of its own at the first change, and the address must follow.
  $effect(() => {
    const { session, step } = opened.value ?? {};
    if (session && 'project' in session.address && new URLSearchParams(location.search).has('example'))
      void goto(linkTo(session, step), { replace: true, reset: false });
  });
</script>

<svelte:head>
  {#if !opened.value}<title>{t(SHELL.workbench)} · Kantong</title>{/if}
  <meta name="description" content={t(START.lede)} />
</svelte:head>

{#if opened.value}
  {#key opened.value.session}<Workbench {...opened.value} onprojectfile={start} />{/key}
{:else if hasLooked}
  <Start error={opened.error} onfiles={start} />
{:else}
  <noscript><p class="page">{t(WORKBENCH.needsScript)}</p></noscript>
{/if}
