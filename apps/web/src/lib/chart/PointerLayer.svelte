<!-- Lets mouse, finger and arrow keys move a figure's readout. -->
<script lang="ts">
  import type { Pointer } from './pointer.svelte';

  interface Props {
    pointer: Pointer;
    locate: (x: number, y: number) => number;
    label: string;
    text: string;
  }

  const { pointer, locate, label, text }: Props = $props();

  function point({ offsetX, offsetY, buttons }: PointerEvent): void {
    const index = locate(offsetX, offsetY);
    pointer.hover(index);
    if (buttons === 1) pointer.pick(index);
  }

  function onkeydown(event: KeyboardEvent): void {
    const page = Math.ceil(pointer.count / 10);
    const steps: Record<string, number> = {
      ArrowLeft: -1,
      ArrowDown: -1,
      ArrowRight: 1,
      ArrowUp: 1,
      PageDown: -page,
      PageUp: page,
      Home: -Infinity,
      End: Infinity,
    };
    if (!(event.key in steps) || event.altKey) return;
    event.preventDefault();
    if (pointer.descend && /^Arrow(Up|Down)$/.test(event.key)) pointer.descend(-steps[event.key]);
    else pointer.pick(Math.min(Math.max(pointer.index + steps[event.key], 0), pointer.count - 1));
    pointer.hover();
  }
</script>

<div
  role="slider"
  tabindex="0"
  aria-label={label}
  aria-valuemin={0}
  aria-valuemax={pointer.count - 1}
  aria-valuenow={pointer.index}
  aria-valuetext={text}
  onpointerdown={point}
  onpointermove={point}
  onpointerleave={() => pointer.hover()}
  {onkeydown}
></div>

<style>
  div {
    position: absolute;
    inset: 0;
    border-radius: 4px;
    cursor: crosshair;
    touch-action: pan-y pinch-zoom;
    user-select: none;
  }
</style>
