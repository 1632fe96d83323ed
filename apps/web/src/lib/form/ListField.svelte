<script lang="ts" generics="Item">
  import { type Codec, listCodec } from './codec';
  import Entry from './Entry.svelte';

  interface Props {
    label: string;
    items: Item[] | undefined;
    codec: Codec<Item>;
    placeholder: string;
    fault?: string;
    onitems: (items: Item[] | undefined) => void;
  }

  const { label, items, codec, placeholder, fault, onitems }: Props = $props();
</script>

<div>
  <span>{label}</span>
  <Entry
    {label}
    value={items}
    codec={listCodec(codec)}
    {placeholder}
    {fault}
    onvalue={onitems}
    onclear={() => onitems(undefined)}
  />
</div>

<style>
  div {
    display: grid;
    gap: 3px;
  }
</style>
