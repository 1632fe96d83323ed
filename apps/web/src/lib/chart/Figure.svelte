<!-- The card round every chart: its size, title, legend, downloads and pointer. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { csvFile, type Table } from '$lib/files/csv';
  import { download, fileStem } from '$lib/files/download';
  import { svgFile } from '$lib/files/svg';
  import Legend from './Legend.svelte';
  import type { Pointer } from './pointer.svelte';
  import PointerLayer from './PointerLayer.svelte';
  import type { LegendEntry } from './series';

  interface Props {
    title: string;
    width: number;
    height: number;
    /** Where the pointer is, in words. */
    place: string;
    legend: LegendEntry[];
    note?: string;
    pointer: Pointer;
    locate: (x: number, y: number) => number;
    table: () => Table;
    link: () => string;
    children: Snippet;
  }

  let {
    title,
    width = $bindable(),
    height,
    place,
    legend,
    note,
    pointer,
    locate,
    table,
    link,
    children,
  }: Props = $props();
  let figure: HTMLElement;

  const saveSvg = (): void =>
    download(`${fileStem(title)}.svg`, svgFile(figure, title), 'image/svg+xml');
  const saveCsv = (): void => download(`${fileStem(title)}.csv`, csvFile(table()), 'text/csv');
</script>

<figure class="card" aria-label={title} bind:this={figure}>
  <div class="heading">
    <h2>{title}</h2>
    <div class="actions screen-only">
      <button class="quiet" aria-label="Download SVG: {title}" onclick={saveSvg}>SVG</button>
      <button class="quiet" aria-label="Download CSV: {title}" onclick={saveCsv}>CSV</button>
      <a
        class="quiet"
        href={link()}
        target="_blank"
        rel="external"
        aria-label="Query in GraphiQL: {title}">Query</a
      >
    </div>
  </div>
  <div class="plot" style:height="{height}px" bind:clientWidth={width}>
    {#if width > 0}
      <svg {width} {height} viewBox="0 0 {width} {height}" role="img" aria-label={title}
        >{@render children()}</svg
      >
      <PointerLayer
        {pointer}
        {locate}
        label="Readout: {title}"
        text={[place, ...legend.map((entry) => `${entry.label} ${entry.value ?? ''}`)].join(', ')}
      />
    {/if}
  </div>
  <Legend {place} entries={legend} {note} />
</figure>

<style>
  figure {
    padding-top: 8px;
  }
  .heading {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    gap: 8px;
    margin-bottom: 2px;
  }
  .actions {
    display: flex;
    flex: none;
    align-items: baseline;
    margin-right: -5px;
  }
  .plot {
    position: relative;
  }
  svg {
    position: absolute;
    max-width: 100%;
  }
</style>
