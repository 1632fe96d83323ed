<script lang="ts">
  import Select from '$lib/form/Select.svelte';
  import { materialName, MATERIALS } from './materials';

  interface Props {
    conductivities: (number | null | undefined)[];
    onvalue: (conductivitySPerM: number | undefined) => void;
  }

  const { conductivities, onvalue }: Props = $props();
  const MIXED = -1;
  const value = $derived(
    new Set(conductivities.map((each) => each ?? 0)).size > 1
      ? MIXED
      : (conductivities[0] ?? undefined),
  );
  // A file may bring a metal that is not in the list.
  const options = $derived<typeof MATERIALS>(
    MATERIALS.some(([known]) => known === value)
      ? MATERIALS
      : [...MATERIALS, [value, value === MIXED ? 'Mixed' : materialName(value)]],
  );
</script>

<Select label="Material" {options} {value} {onvalue} />
