<!-- A dimension line centred on (x, y), with its label below it, or to one side if upright. -->
<script lang="ts">
  interface Props {
    x: number;
    y: number;
    size: number;
    label: string;
    side?: 'left' | 'right';
  }

  const { x, y, size, label, side }: Props = $props();
</script>

<g transform="translate({x} {y}) rotate({side ? -90 : 0})">
  <path class="rule" d="M{-size / 2} -4v8m0 -4h{size}m0 -4v8" />
  <text class="strong" y={side === 'left' ? -7 : 15} text-anchor="middle">{label}</text>
</g>
