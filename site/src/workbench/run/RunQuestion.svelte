<script lang="ts">
  import { t } from '../../i18n/language.ts';
  import Dialog from '../../ui/Dialog.svelte';
  import Refusal from '../Refusal.svelte';
  import { useSession } from '../session.svelte.ts';
  import ApiKeyField from './ApiKeyField.svelte';
  import { RUN } from './words.ts';

  const { run } = useSession();
  const { question } = $derived(run);
</script>

{#if question?.about === 'consent'}
  <Dialog title={t(RUN.consent)} action={t(RUN.consentAction)} onanswer={question.answer}>
    <p>{t(RUN.consentWhat(location.host))}</p>
    <p>{t(RUN.consentKept(question.hours))}</p>
  </Dialog>
{:else if question}
  <Dialog title={t(RUN.key)} action={t(RUN.keyAction)} onanswer={question.answer}>
    <p>{t(RUN.keyWhy)}</p>
    <Refusal notice={question.refusal} />
    <ApiKeyField />
  </Dialog>
{/if}
