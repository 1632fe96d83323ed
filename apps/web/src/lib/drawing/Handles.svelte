<!-- The two grips of one element on the plan: its tip, and its place on the boom. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import type { DescribedArray } from '$lib/api/describe';
  import { withElement } from '$lib/design/edits';
  import { useWorkbench } from '$lib/state/workbench.svelte';
  import { length } from '$lib/text/lengths';
  import Handle from './Handle.svelte';
  import { firstCopy, type Part } from './parts';
  import type { Sheet } from './projection';
  import { lengthTravel, positionTravel, tapeStepM } from './travel';
  import { direction, plus } from './vector';

  interface Props {
    array: DescribedArray;
    part: Part;
    index: number;
    sheet: Sheet;
    onheld: (held: boolean) => void;
  }

  const { array, part, index, sheet, onheld }: Props = $props();
  const bench = useWorkbench();
  /** One step is about this share of the element's length. */
  const STEP_SHARE = 0.004;

  const { units } = $derived(bench.state);
  // The grips follow the design as edited, which is ahead of the drawing by one answer.
  const design = $derived(bench.design ?? array.design);
  const element = $derived(design.elements[index]);
  const stepM = $derived(tapeStepM(STEP_SHARE * element.lengthM, units === 'IMPERIAL'));
  const { originM, axes } = $derived(array.structure.placements[0]);
  const centre = $derived(sheet.at(plus(originM, axes[0], element.positionM)));
  const lastWire = $derived(firstCopy(part).at(-1) ?? part.wires[0]);
  const outward = $derived(direction(sheet.at(lastWire.fromM), sheet.at(lastWire.toM)));
  const tip = $derived.by(() => {
    const drawn = array.design.elements[index];
    const moved = sheet.at(plus(lastWire.toM, axes[0], element.positionM - drawn.positionM));
    return plus(moved, outward, ((element.lengthM - drawn.lengthM) / 2) * sheet.pixelsPerM);
  });

  function hold(held: boolean): void {
    bench.holdGrip(held);
    onheld(held);
  }

  onMount(() => {
    void bench.live.load(() => bench.sweep.last?.variables);
    return () => bench.holdGrip(false);
  });
</script>

{#if element}
  <Handle
    shape="position"
    label="Move element {index + 1} along the boom"
    text={length(element.positionM, units)}
    at={centre}
    valueM={element.positionM}
    metresPerPixel={[1 / sheet.pixelsPerM, 0]}
    {stepM}
    travel={positionTravel(design, index)}
    onvalue={(positionM) => bench.edit(withElement(design, index, { positionM }), 'drag')}
    onheld={hold}
  />
  <Handle
    shape="tip"
    label="Move the tips of element {index + 1}"
    text={length(element.lengthM, units)}
    at={tip}
    valueM={element.lengthM}
    metresPerPixel={outward.map((share) => (2 * share) / sheet.pixelsPerM)}
    {stepM}
    travel={lengthTravel(design, index)}
    onvalue={(lengthM) => bench.edit(withElement(design, index, { lengthM }), 'drag')}
    onheld={hold}
  />
{/if}
