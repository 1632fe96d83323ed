<script lang="ts">
  import type { DescribedArray } from '$lib/api/describe';
  import { useWorkbench } from '$lib/state/workbench.svelte';
  import GoalForm from './GoalForm.svelte';
  import Outcome from './Outcome.svelte';

  const { array }: { array: DescribedArray } = $props();
  const { search } = useWorkbench();
</script>

<div class="columns">
  <GoalForm {array} />
  {#if search.run}
    {#key search.run}<Outcome run={search.run} />{/key}
  {:else}
    <p class="card hint empty">
      State a goal and press Start. The search varies the elements, the feeder and its termination,
      and judges each design at its worst frequency, notches included. Your design is not touched
      until you adopt the result.
    </p>
  {/if}
</div>

<style>
  .columns {
    display: grid;
    grid-template-columns: 300px minmax(0, 1fr);
    align-items: start;
    gap: 10px;
  }
  .empty {
    display: grid;
    align-self: stretch;
    place-content: center;
    padding: 24px max(14px, calc(50% - 16rem));
    font-size: 1rem;
    text-align: center;
  }
  @media (max-width: 1000px) {
    .columns {
      grid-template-columns: minmax(0, 1fr);
    }
  }
</style>
