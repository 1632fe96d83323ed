<script lang="ts">
  import type { DescribedArray } from '$lib/api/describe';
  import type { Design } from '$lib/api/graphql';
  import { isPlainChain, withElement, withOneFewer, withOneMore } from '$lib/design/edits';
  import { lengthCodec } from '$lib/form/codec';
  import Entry from '$lib/form/Entry.svelte';
  import { useWorkbench } from '$lib/state/workbench.svelte';
  import { SMALL_UNIT } from '$lib/text/lengths';

  const { array }: { array: DescribedArray } = $props();
  const bench = useWorkbench();
  const COLUMNS = [
    ['lengthM', 'Length'],
    ['diameterM', 'Diameter'],
    ['positionM', 'Position'],
  ] as const;

  const { source, units } = $derived(bench.state);
  // The user's own copy, where there is one: it holds a refused value until that is mended.
  const design = $derived('design' in source ? source.design : array.design);
  const unit = $derived(SMALL_UNIT[units]);
  const codec = $derived(lengthCodec(unit));
  let lastEdited = $state<string>();

  function save(edited: Design, cell?: string): void {
    lastEdited = cell;
    bench.update({ source: { ...('design' in source && source), design: edited } });
  }

  /** A refusal can name another cell, or none, as when two elements touch: the last edit caused it. */
  const faultAt = (cell: string): string | undefined =>
    cell === lastEdited ? bench.faultAt(/^element/) : undefined;
</script>

<section class="card stack" aria-label="Edit elements">
  <h2>Edit elements ({unit.symbol})</h2>
  <table>
    <thead>
      <tr
        ><th>No.</th>{#each COLUMNS as [key, name] (key)}<th>{name}</th>{/each}</tr
      >
    </thead>
    <tbody>
      {#each design.elements as element, index (index)}
        <tr>
          <th scope="row">{index + 1}</th>
          {#each COLUMNS as [key, name] (key)}
            {@const label = `${name} of element ${index + 1}`}
            <td
              ><Entry
                {label}
                {codec}
                value={element[key]}
                fault={faultAt(label)}
                onvalue={(metres) => save(withElement(design, index, { [key]: metres }), label)}
              /></td
            >
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
  {#if isPlainChain(design)}
    <div class="row">
      <button onclick={() => save(withOneMore(design))}>Add an element</button>
      <button disabled={design.elements.length <= 2} onclick={() => save(withOneFewer(design))}
        >Remove the last</button
      >
    </div>
  {/if}
  <p class="hint">
    Any unit may be typed, as in 12mm, 1/2in or 16' 4". The browser’s Back button undoes an edit.
  </p>
</section>

<style>
  table {
    table-layout: fixed;
  }
  th:first-child {
    width: 36px;
  }
  th,
  td {
    padding-block: 2px;
    border: 0;
  }
  td {
    padding-inline: 4px 0;
    vertical-align: top;
  }
</style>
