<script lang="ts">
  import { type Snippet, untrack } from 'svelte';
  import type { Table } from '$lib/files/csv';
  import Axes from './Axes.svelte';
  import Curve from './Curve.svelte';
  import Dot from './Dot.svelte';
  import Figure from './Figure.svelte';
  import { type Axis, axisLabel, chartHeight, type Frame, frameOf, readout } from './frame';
  import { cursorPointer, localPointer, nearest } from './pointer.svelte';
  import { type Point, type Series, valueAt } from './series';

  interface Props {
    title: string;
    x: Axis;
    y: Axis;
    /** The readout steps through the points of the first. */
    series: Series[];
    note?: string;
    link: () => string;
    marks?: Snippet<[Frame]>;
  }

  const { title, x, y, series, note, link, marks }: Props = $props();
  const clip = $props.id();
  let width = $state(0);
  const height = $derived(chartHeight(width));

  const steps = $derived(series[0].points.map((point) => point.x));
  const pointer =
    untrack(() => x.unit) === 'MHz' ? cursorPointer(() => steps) : localPointer(() => steps.length);
  const frame = $derived(
    frameOf({
      width,
      height,
      x,
      y,
      points: series.flatMap(({ points }) => points),
      margins: [series[0].dotted ? 0.03 : 0, 0.07],
    }),
  );
  const at = $derived(steps[pointer.index]);
  // Two elements can share an x, so curves of the same points are read by index.
  const values = $derived(
    series.map(({ points }) =>
      points[pointer.index]?.x === at ? points[pointer.index].y : valueAt(points, at),
    ),
  );
  const legend = $derived(
    series.map((entry, n) => ({
      ...entry,
      value: values[n] === undefined ? '–' : readout(y, values[n]),
    })),
  );

  const project = (point: Point): [number, number] => [
    frame.x.scale(point.x),
    frame.y.scale(point.y),
  ];

  function table(): Table {
    const rows = series.flatMap(({ label, points }) =>
      points.map((point) => [
        label,
        point.x,
        point.y,
        point.untrusted ? "outside the model's range" : '',
      ]),
    );
    return [['Series', axisLabel(x), axisLabel(y), 'Note'], ...rows];
  }
</script>

<Figure
  {title}
  bind:width
  {height}
  place={readout(x, at)}
  {legend}
  {note}
  {pointer}
  {table}
  {link}
  locate={(left) => nearest(steps, (step) => frame.x.scale(step) - left)}
>
  <clipPath id={clip}
    ><rect x="0" y={frame.top - 4} {width} height={frame.bottom - frame.top + 8} /></clipPath
  >
  <Axes {frame} />
  <path class="rule" d="M{frame.x.scale(at)} {frame.top}V{frame.bottom}" />
  {@render marks?.(frame)}
  <g clip-path="url(#{clip})">
    {#each series.toReversed() as entry, index (index)}<Curve series={entry} {project} />{/each}
    {#each series as { colour, stroke }, n (n)}
      {#if values[n] !== undefined && stroke !== 'band'}<Dot
          at={project({ x: at, y: values[n] })}
          {colour}
        />{/if}
    {/each}
  </g>
</Figure>
