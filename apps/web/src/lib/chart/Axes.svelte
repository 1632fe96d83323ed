<script lang="ts">
  import { format } from 'd3';
  import type { Frame } from './frame';

  const { frame }: { frame: Frame } = $props();
  const { left, right, top, bottom, x, y } = $derived(frame);

  const tickLabel = (value: number): string => format(Math.abs(value) < 1e4 ? '~r' : '~s')(value);
</script>

{#each x.ticks as tick (tick)}
  <path class="grid" d="M{x.scale(tick)} {top}V{bottom + 4}" />
  <text x={x.scale(tick)} y={bottom + 16} text-anchor="middle">{tickLabel(tick)}</text>
{/each}
{#each y.ticks as tick (tick)}
  <path class="grid" d="M{left - 4} {y.scale(tick)}H{right}" />
  <text x={left - 6} y={y.scale(tick) + 4} text-anchor="end">{tickLabel(tick)}</text>
{/each}
<path class="rule" d="M{left} {top}V{bottom}H{right}" opacity="0.6" />
<text x={(left + right) / 2} y={bottom + 32} text-anchor="middle">{x.label}</text>
<text transform="translate(10 {(top + bottom) / 2}) rotate(-90)" text-anchor="middle"
  >{y.label}</text
>
