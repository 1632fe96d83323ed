<script lang="ts">
  import '../app.css';
  import { untrack } from 'svelte';
  import { activity } from '$lib/api/remote.svelte';
  import DropZone from '$lib/shell/DropZone.svelte';
  import Header from '$lib/shell/Header.svelte';
  import Notices from '$lib/shell/Notices.svelte';
  import SkipLink from '$lib/shell/SkipLink.svelte';
  import { VIEWS } from '$lib/shell/views';
  import { provideWorkbench, Workbench } from '$lib/state/workbench.svelte';
  import Verdict from '$lib/verdict/Verdict.svelte';

  const bench = provideWorkbench(new Workbench());
  const array = $derived(bench.array.last);
  const { component: View, form: Form } = $derived(VIEWS[bench.state.view]);
  let overviewHeight = $state(0);
  /** A finding that came or went during a drag would move the grip from under the pointer. */
  const heldHeight = $derived(bench.isGripHeld ? `${untrack(() => overviewHeight)}px` : undefined);
</script>

<SkipLink to="results" label="Skip to the results" />
{#if Form}<SkipLink to="controls" label="Skip to the controls" />{/if}
<Header />
<DropZone />
<main class:with-form={Form} aria-busy={activity.pending > 0}>
  <div
    class="overview stack"
    class:stale={bench.array.overdue}
    style:height={heldHeight}
    style:overflow={heldHeight && 'clip'}
    bind:offsetHeight={overviewHeight}
  >
    <Notices />
    <Verdict />
    {#if Form}
      <button
        class="to-form screen-only"
        onclick={() => document.getElementById('controls')?.scrollIntoView()}
        >{bench.state.view === 'optimise' ? 'Design your own' : 'Change the design'} ↓</button
      >
    {/if}
  </div>
  <div id="results" class="views stack" class:stale={bench.array.overdue} tabindex="-1">
    {#if array}<View {array} />{/if}
  </div>
  {#if Form}<div id="controls" class="screen-only" tabindex="-1"><Form /></div>{/if}
</main>

<style>
  main {
    display: grid;
    grid-template: 'overview' 'views' / minmax(0, 1fr);
    gap: 10px;
    padding: 10px;
  }
  .overview {
    grid-area: overview;
  }
  .views {
    grid-area: views;
  }
  [tabindex='-1'] {
    outline: none;
  }
  @media screen and (min-width: 761px) {
    .with-form {
      grid-template: 'controls overview' auto 'controls views' 1fr / 310px minmax(0, 1fr);
    }
    .to-form {
      display: none;
    }
    #controls {
      grid-area: controls;
      position: sticky;
      top: 10px;
      align-self: start;
      max-height: calc(100vh - 65px);
      overflow-y: auto;
      border-radius: 10px;
      scrollbar-width: thin;
    }
  }
  @media print {
    main {
      display: block;
    }
  }
</style>
