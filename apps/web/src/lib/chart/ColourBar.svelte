<script lang="ts">
  import { interpolateViridis, range } from 'd3';
  import { figures } from '$lib/text/numbers';
  import type { Frame } from './frame';

  interface Props {
    frame: Frame;
    shade: (value: number) => number;
    label: string;
    ticks: number[];
  }

  const { frame, shade, label, ticks }: Props = $props();
  const STEPS = 48;
  const height = $derived(frame.bottom - frame.top);
</script>

<g transform="translate({frame.right + 8} {frame.top})">
  {#each range(STEPS) as step (step)}
    <rect
      y={(step * height) / STEPS}
      width="10"
      height={height / STEPS}
      fill={interpolateViridis(1 - (step + 0.5) / STEPS)}
      shape-rendering="crispEdges"
    />
  {/each}
  {#each ticks as tick (tick)}
    <text x="13" y={height * (1 - shade(tick)) + 4}>{figures(tick)}</text>
  {/each}
  <text transform="translate(52 {height / 2}) rotate(-90)" text-anchor="middle">{label}</text>
</g>
