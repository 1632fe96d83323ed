<!-- A grip on one dimension, which a pointer drags along a line and the arrow keys nudge. -->
<script lang="ts">
  import { snapped, type Travel } from './travel';
  import { dot, minus, type Vector } from './vector';

  interface Props {
    label: string;
    text: string;
    at: Vector;
    valueM: number;
    /** How the value changes for each pixel rightward and downward. */
    metresPerPixel: Vector;
    stepM: number;
    travel: Travel;
    shape: 'tip' | 'position';
    onvalue: (valueM: number) => void;
    /** Whether a drag, or a run of key presses, is under way. */
    onheld: (held: boolean) => void;
  }

  const { label, text, at, valueM, metresPerPixel, stepM, travel, shape, onvalue, onheld }: Props =
    $props();
  const KEY_STEPS: Record<string, number> = {
    ArrowUp: 1,
    ArrowRight: 1,
    ArrowDown: -1,
    ArrowLeft: -1,
    PageUp: 10,
    PageDown: -10,
  };
  let start: { pixel: Vector; valueM: number; travel: Travel } | undefined;
  let isKeyDown = false;

  function moveTo(wantedM: number, within: Travel): void {
    const nextM = snapped(wantedM, stepM, within);
    if (nextM !== valueM) onvalue(nextM);
  }

  function onpointerdown(event: PointerEvent & { currentTarget: Element }): void {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    start = { pixel: [event.clientX, event.clientY], valueM, travel };
    onheld(true);
  }

  function onpointermove({ clientX, clientY }: PointerEvent): void {
    if (!start) return;
    const changeM = dot(minus([clientX, clientY], start.pixel), metresPerPixel);
    if (changeM !== 0) moveTo(start.valueM + changeM, start.travel);
  }

  function releasePointer(): void {
    start = undefined;
    onheld(false);
  }

  /** It must not end a pointer's drag, whether of this grip or of the one that takes the focus. */
  function releaseKeys(): void {
    if (isKeyDown && !start) onheld(false);
    isKeyDown = false;
  }

  function onkeydown(event: KeyboardEvent): void {
    if (!(event.key in KEY_STEPS) || event.altKey) return;
    event.preventDefault();
    isKeyDown = true;
    onheld(true);
    moveTo(valueM + KEY_STEPS[event.key] * (event.shiftKey ? 10 : 1) * stepM, travel);
  }
</script>

<div
  class="screen-only {shape}"
  role="slider"
  tabindex="0"
  title="Drag, or use the arrow keys"
  aria-label={label}
  aria-valuemin={Math.max(travel[0], valueM - 1000)}
  aria-valuemax={Math.min(travel[1], valueM + 1000)}
  aria-valuenow={valueM}
  aria-valuetext={text}
  style:left="{at[0]}px"
  style:top="{at[1]}px"
  {onpointerdown}
  {onpointermove}
  onlostpointercapture={releasePointer}
  {onkeydown}
  onkeyup={releaseKeys}
  onblur={releaseKeys}
></div>

<style>
  div {
    position: absolute;
    width: 28px;
    height: 28px;
    padding: 8px;
    border-radius: 50%;
    touch-action: none;
    user-select: none;
    translate: -50% -50%;
  }
  div::before {
    display: block;
    box-sizing: border-box;
    height: 100%;
    border: 2px solid var(--accent);
    background: var(--card);
    content: '';
  }
  div:is(:hover, :focus-visible)::before {
    background: var(--accent);
  }
  .tip {
    cursor: ns-resize;
  }
  .tip::before {
    border-radius: 50%;
  }
  .position {
    cursor: ew-resize;
  }
  .position::before {
    rotate: 45deg;
  }
</style>
