<script lang="ts">
  import '../app.css';
  import { activity } from '$lib/api/remote.svelte';
  import DesignControls from '$lib/design/DesignControls.svelte';
  import Verdict from '$lib/design/Verdict.svelte';
  import ArrayDrawing from '$lib/drawing/ArrayDrawing.svelte';
  import DropZone from '$lib/shell/DropZone.svelte';
  import Header from '$lib/shell/Header.svelte';
  import Notices from '$lib/shell/Notices.svelte';
  import Views from '$lib/shell/Views.svelte';
  import { provideWorkbench, Workbench } from '$lib/state/workbench.svelte';

  const bench = provideWorkbench(new Workbench());
  const array = $derived(bench.array.last);
</script>

<Header />
<DropZone />
<main aria-busy={activity.pending > 0}>
  <div class="overview stack" class:stale={bench.array.overdue}>
    <Notices />
    {#if array}
      <div class="summary">
        <Verdict {array} />
        <ArrayDrawing {array} pinned={bench.pinnedArray.answer} />
      </div>
    {/if}
  </div>
  <div class="controls screen-only"><DesignControls /></div>
  <div class="views stack" class:stale={bench.array.overdue}>
    {#if array}<Views {array} />{/if}
  </div>
</main>

<style>
  main {
    display: grid;
    grid-template: 'controls overview' auto 'controls views' 1fr / 290px minmax(0, 1fr);
    gap: 6px 10px;
    padding: 10px;
  }
  .overview {
    grid-area: overview;
  }
  .views {
    grid-area: views;
  }
  .controls {
    grid-area: controls;
    position: sticky;
    top: 10px;
    align-self: start;
    max-height: calc(100vh - 20px);
    overflow-y: auto;
  }
  .summary {
    display: grid;
    grid-template-columns: minmax(0, 5fr) minmax(0, 6fr);
    gap: 10px;
  }
  @media (max-width: 1100px) {
    .summary {
      grid-template-columns: minmax(0, 1fr);
    }
  }
  @media (max-width: 760px) {
    main {
      grid-template: 'overview' 'controls' 'views' / minmax(0, 1fr);
      gap: 10px;
    }
    .controls {
      position: static;
      max-height: none;
    }
  }
  @media print {
    main {
      display: block;
    }
  }
</style>
