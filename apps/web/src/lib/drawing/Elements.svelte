<script lang="ts">
  import type { Plan, Rod } from './plan';

  interface Props {
    elements: Rod[];
    plan: Plan;
    colour: string;
    numbered?: boolean;
    opacity?: number;
    /** The index of one to draw bolder. */
    chosen?: number;
  }

  const { elements, plan, colour, numbered, opacity, chosen }: Props = $props();

  /** Those whose numbers do not run into each other. */
  const labelled = $derived(
    elements
      .filter(({ number }) => elements.length <= 20 || number === 1 || number % 5 === 0)
      .reduce<Rod[]>((kept, element) => {
        const crowded = kept.some(
          ({ positionM }) =>
            Math.abs(positionM - element.positionM) * plan.pixelsPerM <
            (element.number > 10 ? 18 : 13),
        );
        return crowded ? kept : [...kept, element];
      }, []),
  );
  const tip = ({ lengthM }: Rod): number => plan.axis - (lengthM / 2) * plan.pixelsPerM;
</script>

<g style:stroke={colour} {opacity}>
  {#each elements as element, index (index)}
    <path
      d="M{plan.x(element.positionM)} {tip(element)}v{element.lengthM * plan.pixelsPerM}"
      stroke-width={Math.max(elements.length > 25 ? 1.2 : 2, element.diameterM * plan.pixelsPerM) +
        (index === chosen ? 1.5 : 0)}
    />
  {/each}
</g>
{#if numbered}
  {#each labelled as element (element.number)}
    <text x={plan.x(element.positionM)} y={tip(element) - 5} text-anchor="middle"
      >{element.number}</text
    >
  {/each}
{/if}
