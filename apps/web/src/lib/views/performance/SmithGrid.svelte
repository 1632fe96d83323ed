<script lang="ts">
  import { COLOURS, STROKES } from '$lib/chart/series';
  import { figures } from '$lib/text/numbers';
  import { reflection } from './match';

  const { radius, referenceOhms }: { radius: number; referenceOhms: number } = $props();
  const STEPS = [0.2, 0.5, 1, 2, 5];
</script>

<path class="grid" d="M{-radius} 0H{radius}" />
{#each STEPS as step (step)}
  {@const size = radius / (1 + step)}
  <circle class="grid" cx={radius - size} r={size} />
  {#each [step, -step] as reactance (reactance)}
    {@const { re, im } = reflection({ re: 0, im: reactance }, 1)}
    <path
      class="grid"
      d="M{radius} 0A{radius / step} {radius / step} 0 0 {reactance > 0 ? 1 : 0} {re *
        radius} {-im * radius}"
    />
    <text
      x={re * (radius + 4)}
      y={-im * (radius + 9) + 4}
      text-anchor={step === 1 ? 'middle' : step < 1 ? 'end' : 'start'}
    >
      {reactance > 0 ? '+' : '−'}j{figures(step * referenceOhms, 3)}
    </text>
  {/each}
  <text class="halo" x={radius - 2 * size} y="12" text-anchor="middle"
    >{figures(step * referenceOhms, 3)}</text
  >
{/each}
<circle class="rule" r={radius} opacity="0.6" />
<circle r={radius / 3} fill="none" style:stroke={COLOURS.green} {...STROKES.dashed} />
