<script lang="ts">
  import type { Measurement } from '$lib/api/files';
  import type { Swept } from '$lib/api/sweep';
  import { FREQUENCY } from '$lib/chart/frame';
  import LineChart from '$lib/chart/LineChart.svelte';
  import { COLOURS, type Series } from '$lib/chart/series';
  import { HIGH_VSWR } from '$lib/design/advice';
  import { figures } from '$lib/text/numbers';
  import { curve, type Rival, rivalCurve, VSWR } from './curves';
  import { vswrOf } from './match';
  import NotchMarks from './NotchMarks.svelte';

  const {
    swept,
    rival,
    measured = [],
  }: { swept: Swept; rival?: Rival; measured?: Measurement['points'] } = $props();
  const { referenceOhms } = $derived(swept.array);
  const rivalOhms = $derived(rival?.swept.array.referenceOhms ?? referenceOhms);

  const points = $derived(
    measured.flatMap(({ frequencyMHz, impedance }) => {
      const y = vswrOf(impedance, referenceOhms);
      return y === undefined ? [] : [{ x: frequencyMHz, y }];
    }),
  );
  const series = $derived<Series[]>([
    curve(swept, 'Predicted', (point) => point.vswr),
    ...(points.length > 0
      ? [{ label: 'Measured', colour: COLOURS.ink, stroke: 'thin' as const, points }]
      : []),
    ...rivalCurve(
      rival,
      rivalOhms === referenceOhms ? '' : `on ${figures(rivalOhms)} Ω`,
      (point) => point.vswr,
    ),
  ]);
  const dropped = $derived(measured.length - points.length);
</script>

<LineChart
  title="VSWR on {figures(referenceOhms)} Ω"
  x={FREQUENCY}
  y={VSWR}
  {series}
  link={swept.link}
  note={dropped ? `Left out: ${dropped} measured points with |S11| of 1 or more.` : undefined}
>
  {#snippet marks(frame)}
    <path
      class="rule"
      d="M{frame.left} {frame.y.scale(HIGH_VSWR)}H{frame.right}"
      stroke-dasharray="1 3"
    />
    <NotchMarks {frame} {swept} />
  {/snippet}
</LineChart>
