<!-- The two conductors, their stubs and the source. Their gap is schematic: to scale it would vanish. -->
<script lang="ts">
  import type { DescribedArray } from '$lib/api/describe';
  import { COLOURS } from '$lib/chart/series';
  import { type Plan, stubsOf } from './plan';

  const { array, plan }: { array: DescribedArray; plan: Plan } = $props();
  const { elements, lines, sourceNode } = $derived(array);
  const gap = $derived(elements.length > 25 ? 3 : 5);

  const nodeX = (node: number): number => plan.x(elements[node - 1].positionM);

  function pair(from: number, to: number, transposed: boolean): string {
    const [third, cross] = [(to - from) / 3, transposed ? 2 * gap : 0];
    return [-1, 1]
      .map((side) => `M${from} ${side * gap}h${third}l${third} ${-side * cross}h${third}`)
      .join('');
  }
</script>

<g
  transform="translate(0 {plan.axis})"
  fill="none"
  style:stroke={COLOURS.orange}
  stroke-width="1.3"
>
  {#each lines.filter(({ from, to }) => Math.max(from, to) <= elements.length) as { from, to, transposed }, index (index)}
    <path d={pair(nodeX(from), nodeX(to), transposed)} />
  {/each}
  {#each array.cutList.filter((row) => row.leftArmBoom) as { element } (element)}
    <path d="M{nodeX(element)} {1 - gap}V{gap - 1}" style:stroke="var(--card)" stroke-width="4" />
  {/each}
  {#each stubsOf(array) as { termination, fromM, toM }, index (index)}
    <path d={pair(plan.x(fromM), plan.x(toM), false)} />
    {#if termination.kind === 'SHORT'}
      <path d="M{plan.x(toM)} {-gap}V{gap}" stroke-width="2.5" />
    {:else if termination.kind === 'RESISTOR'}
      <rect
        x={plan.x(toM) - 3}
        y={-gap - 2}
        width="6"
        height={2 * gap + 4}
        style:fill="var(--card)"
      />
    {/if}
  {/each}
  {#if sourceNode <= elements.length}
    <g transform="translate({nodeX(sourceNode)} 0)">
      <circle r="6" style:fill="var(--card)" />
      <path d="M-3.5 0q1.75-4 3.5 0t3.5 0" />
    </g>
  {/if}
</g>
