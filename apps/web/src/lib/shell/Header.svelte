<script lang="ts">
  import { activity } from '$lib/api/remote.svelte';
  import { PRESETS } from '$lib/design/presets';
  import FileButton from '$lib/form/FileButton.svelte';
  import Toggle from '$lib/form/Toggle.svelte';
  import { useWorkbench } from '$lib/state/workbench.svelte';
  import ThemeButton from './ThemeButton.svelte';

  const bench = useWorkbench();
  const { source, pinned, units } = $derived(bench.state);
  const preset = $derived(
    Object.keys(PRESETS).find(
      (name) => JSON.stringify({ spec: PRESETS[name] }) === JSON.stringify(source),
    ),
  );
</script>

<header class="row screen-only">
  <div class="row brand">
    <img src="/favicon.svg" alt="" width="26" height="26" />
    <h1>lpda</h1>
    <span class="hint">log-periodic workbench</span>
  </div>
  <select
    aria-label="Preset"
    value={preset ?? ''}
    onchange={({ currentTarget }) =>
      bench.update({ source: { spec: PRESETS[currentTarget.value] }, cursorMHz: undefined })}
  >
    <option value="" disabled>Presets…</option>
    {#each Object.keys(PRESETS) as name (name)}<option>{name}</option>{/each}
  </select>
  <FileButton label="Open file…" />
  {#if pinned}
    <button onclick={() => bench.update({ pinned: undefined })}>Unpin</button>
    <button onclick={() => bench.update({ source: pinned, pinned: source })}
      >Swap with pinned</button
    >
  {:else}
    <button disabled={Boolean(bench.array.failure)} onclick={() => bench.update({ pinned: source })}
      >Pin to compare</button
    >
  {/if}
  <span class="progress" class:busy={activity.pending > 0} aria-hidden="true"></span>
  <div class="row settings">
    <Toggle
      label="Units"
      names={{ METRIC: 'Metric', IMPERIAL: 'Imperial' }}
      value={units}
      onvalue={(value) => bench.update({ units: value })}
    />
    <ThemeButton />
    <a href="/graphql" target="_blank" rel="external">API</a>
  </div>
</header>

<style>
  header {
    padding: 8px 14px;
    border-bottom: 1px solid var(--border);
    background: var(--card);
  }
  h1 {
    font-size: 1.35rem;
  }
  .brand {
    width: 288px;
  }
  .settings {
    margin-left: auto;
  }
  .progress {
    position: fixed;
    inset: 0 0 auto;
    z-index: 1;
    height: 3px;
    background: var(--accent);
    opacity: 0;
  }
  .busy {
    opacity: 1;
    transition: opacity 0.2s 0.3s;
  }
</style>
