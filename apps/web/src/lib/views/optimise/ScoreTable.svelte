<script lang="ts">
  import { useWorkbench } from '$lib/state/workbench.svelte';
  import { length } from '$lib/text/lengths';
  import { fixed, vswr } from '$lib/text/numbers';
  import type { Score } from './search.svelte';

  const { columns }: { columns: [name: string, score: Score | undefined][] } = $props();
  const bench = useWorkbench();
  const known = $derived(columns.flatMap(([name, score]) => (score ? [{ name, score }] : [])));

  const ROWS: Record<string, (score: Score) => string> = {
    'Worst gain (dBi)': (score) => fixed(score.worstRealizedGainDbi, 2),
    'Worst VSWR': (score) => vswr(score.worstVswr),
    Boom: (score) => length(score.boomLengthM, bench.state.units),
    Elements: (score) => String(score.elementCount),
  };
</script>

<table>
  <thead>
    <tr
      ><th><span class="visually-hidden">Figure</span></th>{#each known as { name } (name)}<th
          >{name}</th
        >{/each}</tr
    >
  </thead>
  <tbody>
    {#each Object.entries(ROWS) as [label, read] (label)}
      <tr
        ><th scope="row">{label}</th>{#each known as { name, score } (name)}<td>{read(score)}</td
          >{/each}</tr
      >
    {/each}
  </tbody>
</table>

<style>
  td {
    white-space: nowrap;
  }
  td:last-child {
    font-weight: 600;
  }
</style>
