<!-- @component Takes files dropped anywhere on the page, which the browser would otherwise open in its place. -->
<script lang="ts">
  const { label, onfiles }: { label: string; onfiles(files: File[]): void } = $props();

  /** Entering a child comes before leaving its parent, so these are counted. */
  let depth = $state(0);

  const withFiles = (act: (event: DragEvent) => void) => (event: DragEvent) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    act(event);
  };

  function drop({ dataTransfer }: DragEvent): void {
    depth = 0;
    if (dataTransfer?.files.length) onfiles([...dataTransfer.files]);
  }
</script>

<svelte:window
  ondragenter={withFiles(() => depth++)}
  ondragleave={withFiles(() => depth--)}
  ondragover={withFiles(() => (depth ||= 1))}
  ondrop={withFiles(drop)}
/>

{#if depth > 0}<div>{label}</div>{/if}

<style>
  div {
    position: fixed;
    inset: 12px;
    z-index: 10;
    display: grid;
    place-items: center;
    border: 2px dashed var(--ink);
    border-radius: 10px;
    background: #fffffff0;
    box-shadow: 0 0 0 20px #fffffff0;
    font: 600 28px var(--serif);
    pointer-events: none;
  }
</style>
