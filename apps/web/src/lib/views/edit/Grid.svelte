<!-- One table of a design's parts. Every cell can be typed in, or pasted into from a spreadsheet. -->
<script lang="ts">
  import { asFailure } from '$lib/api/failure';
  import type { Design } from '$lib/api/graphql';
  import Entry from '$lib/form/Entry.svelte';
  import { useWorkbench } from '$lib/state/workbench.svelte';
  import { cellOf, type Column, withCell } from './columns';
  import { isRange, pasted } from './paste';
  import { withSectionSplit } from './sections';
  import type { PartTable } from './tables';

  const { design, table }: { design: Design; table: PartTable } = $props();
  const bench = useWorkbench();
  const rows = $derived(table.rows(design));
  /** A refusal can name another cell, or none, as when two elements touch: the last edit caused it. */
  let lastEdited = $state<string>();
  let fault = $state<string>();

  function setCell(index: number, { path }: Column, value: unknown, label: string): void {
    bench.edit(table.withRows(design, rows.with(index, withCell(rows[index], path, value))));
    [lastEdited, fault] = [label, undefined];
  }

  function attempt(edit: () => Design): void {
    try {
      bench.edit(edit());
      lastEdited = fault = undefined;
    } catch (error) {
      fault = `Nothing was changed. ${asFailure(error).message}`;
    }
  }

  function paste(event: ClipboardEvent, cell: [number, number]): void {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    if (!isRange(text)) return;
    event.preventDefault();
    attempt(() => pasted(design, table, cell, text));
  }
</script>

{#if fault}
  {#key fault}
    <p class="fault" role="alert" {@attach (node) => node.scrollIntoView({ block: 'nearest' })}>
      {fault}
    </p>
  {/key}
{/if}
{#if rows.length > 0}
  <div class="scrolls">
    <table style:max-width="{8 + 9 * table.columns.length}rem">
      <thead>
        <tr>
          <th>No.</th>
          {#each table.columns as { path, label, unit } (path)}
            <th>{label}{unit ? ` (${unit})` : ''}</th>
          {/each}
          <th><span class="visually-hidden">Actions</span></th>
        </tr>
      </thead>
      <tbody>
        {#each rows as row, index (index)}
          {@const name = `${table.noun} ${index + 1}`}
          <tr>
            <th scope="row">{index + 1}</th>
            {#each table.columns as column, n (column.path)}
              {@const label = `${column.label} of ${name}`}
              {@const value = cellOf(row, column.path)}
              {@const set = (entered?: unknown): void => setCell(index, column, entered, label)}
              <td onpaste={(event) => paste(event, [index, n])}>
                {#if column.choices}
                  <select
                    aria-label={label}
                    value={column.codec.format(value) || column.choices[0][1]}
                    onchange={({ currentTarget }) => set(column.codec.parse(currentTarget.value))}
                  >
                    {#each column.choices as [, choice] (choice)}<option>{choice}</option>{/each}
                  </select>
                {:else}
                  <Entry
                    {label}
                    {value}
                    codec={column.codec}
                    placeholder={column.otherwise}
                    fault={label === lastEdited ? bench.array.failure?.message : undefined}
                    onvalue={set}
                    onclear={column.otherwise ? set : undefined}
                  />
                {/if}
              </td>
            {/each}
            <td class="actions screen-only">
              {#if table.key === 'sections'}
                <button
                  class="quiet"
                  aria-label="Split {name}"
                  onclick={() => attempt(() => withSectionSplit(design, index))}>Split</button
                >
              {/if}
              <button
                class="quiet"
                aria-label="Remove {name}"
                onclick={() => attempt(() => table.remove(design, index))}>Remove</button
              >
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
{/if}
{#if table.key !== 'sections'}
  <div class="screen-only">
    <button onclick={() => attempt(() => table.add(design))}
      >Add {table.noun === 'element' ? 'an' : 'a'} {table.noun}</button
    >
  </div>
{/if}

<style>
  th,
  td {
    padding: 2px;
    border: 0;
    vertical-align: top;
  }
  /* The browser keeps what it painted of each such row, so a drag repaints only the one it changes. */
  tr {
    position: relative;
    z-index: 0;
  }
  thead th {
    vertical-align: bottom;
  }
  th:first-child {
    position: sticky;
    left: 0;
    min-width: 2rem;
    background: var(--card);
    /* Hides the focus ring of a cell that has scrolled beneath it. */
    box-shadow: 0 -3px var(--card);
  }
  tbody th {
    padding-top: 7px;
  }
  td :global(input),
  select {
    width: 100%;
    min-width: 5.2rem;
  }
  td:has(:global(.fault)) {
    min-width: 16rem;
  }
  .actions {
    white-space: nowrap;
  }
</style>
