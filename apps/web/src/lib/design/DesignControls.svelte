<script lang="ts">
  import { useWorkbench } from '$lib/state/workbench.svelte';
  import CustomControls from './CustomControls.svelte';
  import RegularControls from './RegularControls.svelte';

  const bench = useWorkbench();
  const { source } = $derived(bench.state);
</script>

<details class="card" open>
  <summary><h2>Design</h2></summary>
  <div class="fields">
    {#if 'spec' in source}
      <RegularControls spec={source.spec} />
    {:else}
      <CustomControls
        design={source.design}
        onedit={(design, change) => bench.update({ source: { ...source, design } }, change)}
      />
    {/if}
  </div>
</details>

<style>
  summary {
    cursor: pointer;
  }
  h2 {
    display: inline;
  }
  .fields {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 8px;
    margin-top: 10px;
  }
  .fields :global(hr) {
    width: 100%;
    margin: 3px 0;
    border: 0;
    border-top: 1px solid var(--grid);
  }
</style>
