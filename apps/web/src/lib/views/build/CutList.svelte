<script lang="ts">
  import type { DescribedArray } from '$lib/api/describe';
  import { useWorkbench } from '$lib/state/workbench.svelte';
  import { SMALL_UNIT, workshopLength } from '$lib/text/lengths';

  const { array }: { array: DescribedArray } = $props();
  const bench = useWorkbench();
  const { units } = $derived(bench.state);
  const shortestM = $derived(Math.min(...array.cutList.map((row) => row.armLengthM)));
  const thinnestM = $derived(Math.min(...array.cutList.map((row) => row.diameterM)));
  const stacked = $derived(array.elements.some(({ offsetM }) => offsetM !== 0));
  const BOOMS = { UPPER: 'Upper', LOWER: 'Lower' };

  const size = (metres: number | null): string =>
    metres === null ? '–' : workshopLength(metres, units, shortestM);
</script>

<section class="card stack" aria-label="Cut list">
  <div class="row heading">
    <h2>Cut list ({SMALL_UNIT[units].symbol})</h2>
    <button class="screen-only" disabled={bench.array.stale} onclick={() => window.print()}
      >Print</button
    >
  </div>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (a narrow screen scrolls it, so keys must too) -->
  <div class="scroll" tabindex="0" role="group" aria-label="Rows of the cut list">
    <table>
      <thead>
        <tr>
          <th>No.</th><th>Tip to tip</th><th>Each arm</th><th>Diameter</th><th>Position</th><th
            >Spacing</th
          >
          {#if stacked}<th>Offset</th>{/if}
          <th>Left arm</th><th class="implied">Right arm</th>
        </tr>
      </thead>
      <tbody>
        {#each array.cutList as row, index (index)}
          <tr>
            <th scope="row">{row.element}</th>
            <td>{size(row.lengthM)}</td>
            <td><b>{size(row.armLengthM)}</b></td>
            <td>{workshopLength(row.diameterM, units, 10 * thinnestM)}</td>
            <td>{size(row.positionM)}</td>
            <td>{size(row.spacingM)}</td>
            {#if stacked}<td>{size(array.elements[index].offsetM)}</td>{/if}
            {#if row.leftArmBoom && row.rightArmBoom}
              <td>{BOOMS[row.leftArmBoom]}</td><td class="implied">{BOOMS[row.rightArmBoom]}</td>
            {:else}
              <td colspan="2">One piece, unfed</td>
            {/if}
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
  <p class="hint">
    An arm is measured from the centre line to its tip: take off half of any gap, and add what the
    clamp holds. Upper and Lower name the boom that it is fixed to.
  </p>
  {#if array.notes}<p class="hint notes">{array.notes}</p>{/if}
</section>

<style>
  .heading {
    justify-content: space-between;
  }
  .scroll {
    overflow-x: auto;
  }
  th,
  td {
    white-space: nowrap;
  }
  .notes {
    overflow-wrap: anywhere;
    white-space: pre-line;
  }
  /* A column cut off at the edge would show part of a number. */
  @media screen and (max-width: 560px) {
    th,
    td {
      padding-inline: 2px;
      font-size: 0.84rem;
    }
    thead th {
      white-space: normal;
    }
    .implied {
      display: none;
    }
  }
</style>
