<!-- How a search is going, or how it ended, beside the design that it started from. -->
<script lang="ts">
  import { sweepOf } from '$lib/api/sweep';
  import LineChart from '$lib/chart/LineChart.svelte';
  import { COLOURS } from '$lib/chart/series';
  import Answer from '$lib/shell/Answer.svelte';
  import { useWorkbench } from '$lib/state/workbench.svelte';
  import { LARGE_UNIT } from '$lib/text/lengths';
  import { fixed } from '$lib/text/numbers';
  import { GAIN } from '../performance/curves';
  import GainChart from '../performance/GainChart.svelte';
  import VswrChart from '../performance/VswrChart.svelte';
  import ScoreTable from './ScoreTable.svelte';
  import type { Run, Score } from './search.svelte';

  const { run }: { run: Run } = $props();
  const bench = useWorkbench();
  const { search } = bench;
  const HEADINGS = {
    idle: '',
    running: 'Searching…',
    finished: 'Finished',
    cancelled: 'Cancelled',
    failed: 'No design found',
  };

  const newest = $derived(search.steps.at(-1));
  const result = $derived(newest?.best.optimization);
  const before = sweepOf(() => run.start.array);
  const best = sweepOf(() => newest);
  const rival = $derived(before.answer && { name: 'Start', swept: before.answer });
  const startScore = $derived(
    before.answer && {
      ...before.answer.array.sweep,
      boomLengthM: run.start.array.boomLengthM,
      elementCount: run.start.array.elements.length,
    },
  );
  const unit = $derived(LARGE_UNIT[bench.state.units]);
  const aim = $derived(
    run.goal.minGainDbi == null
      ? {
          label: 'Worst realised gain',
          axis: GAIN,
          read: (score: Score) => score.worstRealizedGainDbi,
        }
      : {
          label: 'Boom',
          axis: { title: 'Boom length', unit: unit.symbol },
          read: (score: Score) => score.boomLengthM / unit.metres,
        },
  );
  const points = $derived(
    search.steps.map((step) => ({
      x: 100 * step.fraction,
      y: aim.read(step.figures),
      untrusted: !step.meetsGoal,
    })),
  );

  function adopt(): void {
    if (!newest) return;
    search.cancel();
    bench.update({
      source: { design: newest.design },
      pinned: bench.state.pinned ?? run.start.source,
      view: 'performance',
    });
  }
</script>

<div class="charts">
  <section class="card stack" aria-label="Outcome">
    <h2 role="status">{HEADINGS[search.status]}</h2>
    {#if search.status === 'running'}<progress aria-label="Progress" value={newest?.fraction}
      ></progress>{/if}
    {#if search.failure}<p class="fault" role="alert">{search.failure.message}</p>{/if}
    {#if newest}
      <ScoreTable
        columns={[
          [run.goal.subBands ? 'Start, whole band' : 'Start', startScore],
          ['Textbook', result?.textbookFigures],
          ['Best', newest.figures],
        ]}
      />
      <p class="hint">
        {#if result}
          Meets the goal on both meshes, after {result.designsTried} designs.
          {#if result.resistorPowerFraction > 0}Its resistor takes up to {fixed(
              100 * result.resistorPowerFraction,
              0,
            )} % of the power.{/if}
        {:else}
          The best so far {newest.meetsGoal
            ? 'meets the goal, but has not been checked on the fine mesh'
            : 'does not meet the goal'}.
        {/if}
      </p>
      <button class:primary={result} onclick={adopt}
        >{result ? 'Adopt this design' : 'Adopt the best so far'}</button
      >
    {/if}
  </section>
  {#if newest}
    <LineChart
      title="Progress"
      x={{ title: 'Search', unit: '%', include: [0, 100], format: (value) => fixed(value, 0) }}
      y={aim.axis}
      series={[{ label: aim.label, colour: COLOURS.blue, dotted: true, points }]}
      note={points.some((point) => point.untrusted)
        ? 'Dashed while the goal is not met.'
        : undefined}
      link={run.link}
    />
    <Answer of={best}>
      {#snippet children(swept)}
        <GainChart {swept} {rival} />
        <VswrChart {swept} {rival} />
      {/snippet}
    </Answer>
  {/if}
</div>

<style>
  .charts {
    grid-template-columns: repeat(auto-fit, minmax(min(100%, max(340px, 40%)), 1fr));
  }
  progress {
    width: 100%;
  }
  button {
    margin-top: auto;
  }
</style>
