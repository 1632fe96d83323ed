<script lang="ts">
  import type { DescribedArray } from '$lib/api/describe';
  import type { Swept } from '$lib/api/sweep';
  import { FREQUENCY } from '$lib/chart/frame';
  import LineChart from '$lib/chart/LineChart.svelte';
  import { COLOURS, type Series } from '$lib/chart/series';
  import CursorSlider from '$lib/form/CursorSlider.svelte';
  import FileButton from '$lib/form/FileButton.svelte';
  import Answer from '$lib/shell/Answer.svelte';
  import Warnings from '$lib/shell/Warnings.svelte';
  import { useWorkbench } from '$lib/state/workbench.svelte';
  import { decibels, ohms } from '$lib/text/numbers';
  import { curve, rivalCurve } from './curves';
  import GainChart from './GainChart.svelte';
  import NotchMarks from './NotchMarks.svelte';
  import NotchTable from './NotchTable.svelte';
  import SmithChart from './SmithChart.svelte';
  import VswrChart from './VswrChart.svelte';

  const { array }: { array: DescribedArray } = $props();
  const bench = useWorkbench();
  const rival = $derived(bench.pinnedSwept && { name: 'Pinned', swept: bench.pinnedSwept });
  const measurement = $derived(bench.measurement.answer);
  // An analyser often sweeps far more than the band, which would squeeze the prediction out of sight.
  const measured = $derived(
    (measurement?.points ?? []).filter(
      ({ frequencyMHz }) =>
        frequencyMHz >= array.minFrequencyMHz && frequencyMHz <= array.maxFrequencyMHz,
    ),
  );

  function impedanceCurves(swept: Swept): Series[] {
    const parts = [
      ['R', 're', COLOURS.blue, COLOURS.ink],
      ['X', 'im', COLOURS.orange, COLOURS.green],
    ] as const;
    return parts.flatMap(([label, part, colour, measuredColour]) => {
      const points = measured.map(({ frequencyMHz, impedance }) => ({
        x: frequencyMHz,
        y: impedance[part],
      }));
      return [
        curve(swept, label, (point) => point.inputImpedance[part], colour),
        ...(points.length > 0
          ? [
              {
                label: `Measured ${label}`,
                colour: measuredColour,
                stroke: 'thin' as const,
                points,
              },
            ]
          : []),
        ...rivalCurve(rival, label, (point) => point.inputImpedance[part], colour),
      ];
    });
  }
</script>

<div class="card toolbar screen-only">
  <CursorSlider band={array} />
  <div class="row">
    {#if bench.state.measurement}
      <span class="measurement"
        >{bench.state.measurement.name}: {measured.length} of {measurement?.points.length ?? 0} points
        are in the band</span
      >
      <button onclick={() => bench.update({ measurement: undefined })}>Remove measurement</button>
    {:else}
      <FileButton label="Overlay a measured .s1p…" accept=".s1p,.ts" />
    {/if}
  </div>
</div>
<Warnings warnings={measurement?.warnings ?? []} />
<div class="charts">
  <Answer of={bench.sweep}>
    {#snippet children(swept)}
      <GainChart {swept} {rival} />
      <VswrChart {swept} {rival} {measured} />
      <SmithChart {swept} {rival} {measured} />
      <LineChart
        title="Input impedance"
        x={FREQUENCY}
        y={{ title: 'Impedance', unit: 'Ω', format: ohms }}
        series={impedanceCurves(swept)}
        link={swept.link}
      >
        {#snippet marks(frame)}<NotchMarks {frame} {swept} />{/snippet}
      </LineChart>
      <LineChart
        title="Front-to-back ratio"
        x={FREQUENCY}
        y={{ title: 'Front-to-back', unit: 'dB', include: [0], format: decibels }}
        series={[
          curve(swept, 'Predicted', (point) => point.frontToBackDb),
          ...rivalCurve(rival, '', (point) => point.frontToBackDb),
        ]}
        link={swept.link}
      >
        {#snippet marks(frame)}<NotchMarks {frame} {swept} />{/snippet}
      </LineChart>
      <NotchTable {swept} />
    {/snippet}
  </Answer>
</div>

<style>
  .measurement {
    overflow-wrap: anywhere;
  }
</style>
