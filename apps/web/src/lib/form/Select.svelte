<script lang="ts" generics="Value">
  interface Props {
    label: string;
    options: readonly (readonly [Value, string])[];
    value: Value;
    onvalue: (value: Value) => void;
  }

  const { label, options, value, onvalue }: Props = $props();
  const id = $props.id();
</script>

<div>
  <label for={id}>{label}</label>
  <select
    {id}
    value={options.findIndex(([option]) => option === value)}
    onchange={({ currentTarget }) => onvalue(options[currentTarget.selectedIndex][0])}
  >
    {#each options as [, name], index (index)}<option value={index}>{name}</option>{/each}
  </select>
</div>

<style>
  div {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 8px;
  }
  select {
    min-width: 0;
  }
</style>
