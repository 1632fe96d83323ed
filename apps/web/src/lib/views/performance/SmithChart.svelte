<script lang="ts">
  import type { Measurement } from '$lib/api/files';
  import { samplesOf, type Swept } from '$lib/api/sweep';
  import Curve from '$lib/chart/Curve.svelte';
  import Dot from '$lib/chart/Dot.svelte';
  import Figure from '$lib/chart/Figure.svelte';
  import { chartHeight } from '$lib/chart/frame';
  import { cursorPointer, nearest } from '$lib/chart/pointer.svelte';
  import { COLOURS, type LegendEntry, type Point } from '$lib/chart/series';
  import type { Table } from '$lib/files/csv';
  import { figures, impedance, megahertz } from '$lib/text/numbers';
  import type { Rival } from './curves';
  import { reflection } from './match';
  import SmithGrid from './SmithGrid.svelte';

  type Samples = Measurement['points'];

  const { swept, rival, measured }: { swept: Swept; rival?: Rival; measured: Samples } = $props();
  const { referenceOhms } = $derived(swept.array);
  let width = $state(0);
  const height = $derived(chartHeight(width));
  const radius = $derived(Math.min(width, height) / 2 - 16);

  const impedancesOf = (each: Swept): Samples =>
    samplesOf(each).map(({ frequencyMHz, inputImpedance }) => ({
      frequencyMHz,
      impedance: inputImpedance,
    }));

  const loci = $derived(
    (
      [
        { label: 'Predicted', colour: COLOURS.blue, samples: impedancesOf(swept) },
        { label: 'Measured', colour: COLOURS.ink, stroke: 'thin', samples: measured },
        {
          label: rival?.name ?? '',
          colour: COLOURS.muted,
          stroke: 'band',
          samples: rival ? impedancesOf(rival.swept) : [],
        },
      ] satisfies (LegendEntry & { samples: Samples })[]
    )
      .filter(({ samples }) => samples.length > 0)
      .map((locus) => ({
        ...locus,
        points: locus.samples
          .map((sample) => reflection(sample.impedance, referenceOhms))
          .map(({ re, im }) => ({ x: re, y: im })),
      })),
  );
  const [predicted, ...others] = $derived(loci);
  const pointer = cursorPointer(() => predicted.samples.map((sample) => sample.frequencyMHz));
  const chosen = $derived(predicted.samples[pointer.index]);

  const project = ({ x, y }: Point): [number, number] => [
    width / 2 + x * radius,
    height / 2 - y * radius,
  ];

  const table = (): Table => [
    ['Series', 'Frequency (MHz)', 'R (Ω)', 'X (Ω)', 'Re S11', 'Im S11'],
    ...loci.flatMap(({ label, samples, points }) =>
      samples.map(({ frequencyMHz, impedance: z }, n) => [
        label,
        frequencyMHz,
        z.re,
        z.im,
        points[n].x,
        points[n].y,
      ]),
    ),
  ];
</script>

<Figure
  title="Smith chart on {figures(referenceOhms)} Ω"
  bind:width
  {height}
  place={megahertz(chosen.frequencyMHz)}
  legend={[
    { ...predicted, value: impedance(chosen.impedance) },
    ...others,
    { label: 'VSWR 2', colour: COLOURS.green, stroke: 'dashed' },
  ]}
  {pointer}
  {table}
  link={swept.link}
  locate={(left, top) =>
    nearest(predicted.points.map(project), ([x, y]) => Math.hypot(x - left, y - top))}
>
  <g transform="translate({width / 2} {height / 2})"><SmithGrid {radius} {referenceOhms} /></g>
  {#each loci.toReversed() as series, index (index)}<Curve
      {series}
      {project}
      rounded={series.stroke !== 'thin'}
    />{/each}
  <Dot at={project(predicted.points[pointer.index])} colour={COLOURS.orange} />
</Figure>
