<script lang="ts">
  import { analysis } from '$lib/api/analysis';
  import type { DescribedArray } from '$lib/api/describe';
  import CursorSlider from '$lib/form/CursorSlider.svelte';
  import Answer from '$lib/shell/Answer.svelte';
  import Stats, { type Stat } from '$lib/shell/Stats.svelte';
  import { useWorkbench } from '$lib/state/workbench.svelte';
  import { decibels, fixed, megahertz } from '$lib/text/numbers';
  import ActiveRegionMap from './ActiveRegionMap.svelte';
  import Currents from './Currents.svelte';
  import PolarChart from './PolarChart.svelte';
  import { ActiveRegion, Patterns, type Solved } from './queries';

  const { array }: { array: DescribedArray } = $props();
  const bench = useWorkbench();
  const frequencyMHz = $derived(bench.cursorWithin(array));
  const pinnedArray = $derived(bench.pinnedArray.answer);

  const patterns = analysis(
    Patterns,
    () => array,
    () => ({ frequencyMHz }),
  );
  const pinned = analysis(
    Patterns,
    () => pinnedArray && bench.cursorWithin(pinnedArray) === frequencyMHz && pinnedArray,
    () => ({ frequencyMHz }),
  );
  const region = analysis(
    ActiveRegion,
    () => array,
    () => ({}),
  );

  const statsOf = ({ array: { solution } }: Solved): Stat[] => [
    { label: 'Gain', value: `${decibels(solution.gainDbi)} dBi` },
    { label: 'Realised gain', value: `${decibels(solution.realizedGainDbi)} dBi` },
    { label: 'Front-to-back', value: `${decibels(solution.frontToBackDb)} dB` },
    { label: 'Efficiency', value: `${fixed(100 * solution.efficiency, 1)} %` },
    { label: 'Power in resistor', value: `${fixed(100 * solution.resistorPowerFraction, 1)} %` },
    { label: 'Antenna factor', value: `${decibels(solution.antennaFactorDbPerM)} dB/m` },
  ];
</script>

<div class="card toolbar screen-only">
  <CursorSlider band={array} />
  <p class="hint">
    0° is along the boom toward the short end. Drag across the map to move the cursor.
  </p>
</div>
<div class="charts">
  <Answer of={patterns}>
    {#snippet children(solved)}
      <PolarChart plane="E" {solved} pinned={pinned.answer} />
      <PolarChart plane="H" {solved} pinned={pinned.answer} />
    {/snippet}
  </Answer>
  <Answer of={region}>
    {#snippet children(mapped)}<ActiveRegionMap {mapped} />{/snippet}
  </Answer>
  <Answer of={patterns}>
    {#snippet children(solved)}
      <div class="wide"><Currents {solved} /></div>
      <section class="card stack">
        <h2>At {megahertz(solved.array.solution.frequencyMHz)}</h2>
        <div class="pairs"><Stats stats={statsOf(solved)} /></div>
      </section>
    {/snippet}
  </Answer>
</div>

<style>
  .wide {
    display: grid;
    grid-column: 1 / -2;
    min-width: 0;
  }
  .pairs :global(dl) {
    grid-template-columns: 1fr 1fr;
    row-gap: 18px;
  }
</style>
