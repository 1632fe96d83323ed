<script lang="ts">
  import type { Swept } from '$lib/api/sweep';
  import { FREQUENCY } from '$lib/chart/frame';
  import LineChart from '$lib/chart/LineChart.svelte';
  import { COLOURS } from '$lib/chart/series';
  import { curve, GAIN, type Rival, rivalCurve } from './curves';
  import NotchMarks from './NotchMarks.svelte';

  const { swept, rival }: { swept: Swept; rival?: Rival } = $props();
  const series = $derived([
    curve(swept, 'Realised', (point) => point.realizedGainDbi),
    curve(swept, 'Gain', (point) => point.gainDbi, COLOURS.orange),
    ...rivalCurve(rival, 'realised', (point) => point.realizedGainDbi),
  ]);
</script>

<LineChart title="Forward gain" x={FREQUENCY} y={GAIN} {series} link={swept.link}>
  {#snippet marks(frame)}<NotchMarks {frame} {swept} labelled />{/snippet}
</LineChart>
