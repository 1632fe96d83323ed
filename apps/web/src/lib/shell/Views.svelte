<script lang="ts">
  import type { DescribedArray } from '$lib/api/describe';
  import type { SavedState } from '$lib/state/saved-state';
  import { useWorkbench } from '$lib/state/workbench.svelte';
  import Build from '$lib/views/build/Build.svelte';
  import Impedances from '$lib/views/impedances/Impedances.svelte';
  import Optimise from '$lib/views/optimise/Optimise.svelte';
  import Performance from '$lib/views/performance/Performance.svelte';
  import Radiation from '$lib/views/radiation/Radiation.svelte';

  const { array }: { array: DescribedArray } = $props();
  const bench = useWorkbench();
  const VIEWS = {
    performance: Performance,
    radiation: Radiation,
    impedances: Impedances,
    build: Build,
    optimise: Optimise,
  };
  const View = $derived(VIEWS[bench.state.view]);
</script>

<nav class="screen-only" aria-label="Views">
  {#each Object.keys(VIEWS) as SavedState['view'][] as view (view)}
    <button
      aria-current={view === bench.state.view && 'page'}
      onclick={() => bench.update({ view })}>{view[0].toUpperCase() + view.slice(1)}</button
    >
  {/each}
</nav>
<View {array} />

<style>
  nav {
    display: flex;
    flex-wrap: wrap;
    border-bottom: 1px solid var(--border);
  }
  button {
    margin-bottom: -1px;
    padding: 7px 16px;
    border-width: 0 0 2px;
    border-color: transparent;
    border-radius: 0;
    background: none;
    color: var(--muted);
    font-weight: 600;
  }
  button[aria-current='page'] {
    border-color: var(--accent);
    color: var(--accent);
  }
  @media (max-width: 560px) {
    button {
      flex: auto;
      padding-inline: 2px;
      font-size: 0.9rem;
    }
  }
</style>
