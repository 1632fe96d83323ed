<script lang="ts">
  import { useWorkbench } from '$lib/state/workbench.svelte';

  const { label, accept }: { label: string; accept?: string } = $props();
  const bench = useWorkbench();
  let input: HTMLInputElement;

  function open(): void {
    const file = input.files?.[0];
    if (file) void bench.opener.open(file);
    // Or the same file, once mended, could not be picked again.
    input.value = '';
  }
</script>

<button onclick={() => input.click()}>{label}</button>
<input type="file" hidden {accept} bind:this={input} onchange={open} />
