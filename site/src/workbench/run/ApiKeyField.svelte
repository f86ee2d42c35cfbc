<script lang="ts">
  import { t } from '../../i18n/language.ts';
  import Field from '../../ui/Field.svelte';
  import { useSession } from '../session.svelte.ts';
  import { RUN } from './words.ts';

  const session = useSession();
</script>

<Field label={t(RUN.apiKey)} hint={t(RUN.apiKeyHint)}>
  {#snippet children(attributes)}
    <input {...attributes} type="password" autocomplete="off" required bind:value={session.apiKey} />
  {/snippet}
</Field>
