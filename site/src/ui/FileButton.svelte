<script lang="ts">
  interface Props {
    label: string;
    primary?: boolean;
    onfiles(files: File[]): void;
  }

  const { label, primary = false, onfiles }: Props = $props();

  function take({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    const files = [...(input.files ?? [])];
    // Otherwise choosing the same file again, once mended, would do nothing.
    input.value = '';
    if (files.length > 0) onfiles(files);
  }
</script>

<label class="button" class:primary>
  {label}<input class="unseen" type="file" multiple onchange={take} />
</label>

<style>
  label {
    position: relative;
  }
  label:has(:focus-visible) {
    outline: 2px solid var(--accent);
    outline-offset: 2px;
  }
</style>
