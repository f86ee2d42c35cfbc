<!-- @component A button that makes a file and saves it, beside a line on what the file is for. -->
<script lang="ts">
  import type { Notice } from '#engine/notices';
  import { noticeOf } from '../../engine/messages.ts';
  import { download } from '../../ui/download.ts';
  import Refusal from '../Refusal.svelte';

  interface Props {
    label: string;
    note: string;
    name: string;
    make(): Blob | Promise<Blob>;
  }

  const { label, note, name, make }: Props = $props();
  const id = $props.id();
  let isBusy = $state(false);
  let error: Notice | undefined = $state.raw();

  async function save(): Promise<void> {
    if (isBusy) return;
    [isBusy, error] = [true, undefined];
    try {
      download(await make(), name);
    } catch (thrown) {
      error = noticeOf(thrown);
    }
    isBusy = false;
  }
</script>

<div class="offer">
  <button class="button" type="button" aria-describedby={id} aria-busy={isBusy} onclick={save}>
    {label}
  </button>
  <p {id}>{note}</p>
</div>
<Refusal notice={error} />
