<script lang="ts">
  import type { Swept } from '$lib/api/sweep';
  import type { Frame } from '$lib/chart/frame';
  import { megahertz } from '$lib/text/numbers';

  const { frame, swept, labelled }: { frame: Frame; swept: Swept; labelled?: boolean } = $props();
  const [LABEL_WIDTH, LABEL_HEIGHT] = [68, 14];

  const notches = $derived(
    swept.array.sweep.notches.map((notch) => ({
      ...notch,
      x: frame.x.scale(notch.frequencyMHz),
      y: frame.y.scale(notch.realizedGainDbi),
    })),
  );
  /** The deepest first, then any that has room. */
  const named = $derived(
    notches
      .toSorted((a, b) => b.y - a.y)
      .filter(({ x, y }, n, all) =>
        all
          .slice(0, n)
          .every(
            (other) =>
              Math.abs(other.x - x) > 2 * LABEL_WIDTH ||
              (Math.abs(other.x - x) > LABEL_WIDTH && other.y - y > LABEL_HEIGHT),
          ),
      ),
  );
</script>

{#each notches as { x, frequencyMHz }, index (index)}
  <g style:fill="var(--purple)" data-notch={frequencyMHz}>
    <path
      d="M{x} {frame.top}V{frame.bottom}"
      style:stroke="var(--purple)"
      stroke-dasharray="2 3"
      opacity="0.6"
    />
    <path d="M{x} {frame.top}l-4 -7h8z" />
  </g>
{/each}
{#if labelled}
  {#each named as { x, y, frequencyMHz }, index (index)}
    {@const fits = x + LABEL_WIDTH < frame.right}
    <text class="halo" x={x + (fits ? 6 : -6)} y={y + 6} text-anchor={fits ? 'start' : 'end'}
      >{megahertz(frequencyMHz)}</text
    >
  {/each}
{/if}
