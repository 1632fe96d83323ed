<!-- One of a few choices, all in view. -->
<script lang="ts" generics="Value extends string">
  interface Props {
    label: string;
    names: Record<Value, string>;
    value: Value;
    onvalue: (value: Value) => void;
  }

  const { label, names, value, onvalue }: Props = $props();
</script>

<div role="group" aria-label={label}>
  {#each Object.keys(names) as Value[] as option (option)}
    <button aria-pressed={option === value} onclick={() => option !== value && onvalue(option)}
      >{names[option]}</button
    >
  {/each}
</div>

<style>
  div {
    display: flex;
    padding: 2px;
    border: 1px solid var(--border);
    border-radius: 7px;
    background: var(--inset);
  }
  button {
    flex: auto;
    min-height: 24px;
    padding-block: 0;
    border-color: transparent;
    background: none;
    color: var(--muted);
    white-space: nowrap;
  }
  button[aria-pressed='true'] {
    border-color: var(--muted);
    background: var(--card);
    color: var(--ink);
  }
</style>
