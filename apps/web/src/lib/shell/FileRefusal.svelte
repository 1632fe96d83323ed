<script lang="ts">
  import type { ImportOptions } from '$lib/api/files';
  import type { Refusal } from '$lib/files/opener.svelte';
  import { useWorkbench } from '$lib/state/workbench.svelte';

  const { refusal }: { refusal: Refusal } = $props();
  const { file, options, failure, line } = $derived(refusal);
  const { opener } = useWorkbench();
  const UNITS = ['MM', 'CM', 'M', 'IN', 'FT'] as const;

  const reopen = (more: ImportOptions): Promise<void> => opener.open(file, { ...options, ...more });
</script>

<p><b>{file.name} was not opened.</b> {failure.message}</p>
{#if line}<p><span class="hint">Line {failure.details.line}</span> <code>{line}</code></p>{/if}
<div class="row">
  {#if !options.freeSpace && /ask for free space/i.test(failure.message)}
    <button onclick={() => reopen({ freeSpace: true })}>Open in free space</button>
  {/if}
  {#if /length unit/i.test(failure.message)}
    {#each UNITS as lengthUnit (lengthUnit)}
      <button onclick={() => reopen({ lengthUnit })}>Read as {lengthUnit.toLowerCase()}</button>
    {/each}
  {/if}
  <button onclick={() => (opener.refusal = undefined)}>Dismiss</button>
</div>
