<script lang="ts">
  import type { DescribedArray } from '$lib/api/describe';
  import type { Swept } from '$lib/api/sweep';
  import Stats, { type Stat } from '$lib/shell/Stats.svelte';
  import Warnings from '$lib/shell/Warnings.svelte';
  import { useWorkbench } from '$lib/state/workbench.svelte';
  import { length } from '$lib/text/lengths';
  import { bandText, decibels, figures, vswr } from '$lib/text/numbers';
  import { adviceOn, HIGH_VSWR } from './advice';
  import { likelyBand } from './likely-band';

  const { array }: { array: DescribedArray } = $props();
  const bench = useWorkbench();
  const { source } = $derived(bench.state);
  const swept = $derived(bench.sweep.answer);

  function statsOf({ nominalGainDb, boomLengthM }: DescribedArray, solved?: Swept): Stat[] {
    const sweep = solved?.array.sweep;
    return [
      {
        label: 'Nominal gain',
        value: nominalGainDb === null ? undefined : `${decibels(nominalGainDb)} dB`,
      },
      { label: 'Mean solved gain', value: sweep && `${decibels(sweep.meanGainDbi)} dBi` },
      {
        label: 'Worst realised gain',
        value: sweep && `${decibels(sweep.worstRealizedGainDbi)} dBi`,
      },
      { label: 'Boom length', value: length(boomLengthM, bench.state.units) },
      {
        label: 'Worst VSWR',
        value: sweep && vswr(sweep.worstVswr),
        poor: sweep && sweep.worstVswr > HIGH_VSWR,
      },
      {
        label: 'Notches',
        value: sweep && String(sweep.notches.length),
        poor: Boolean(sweep?.notches.length),
      },
    ];
  }

  const pinned = $derived(
    bench.pinnedArray.answer && statsOf(bench.pinnedArray.answer, bench.pinnedSwept),
  );
  const stats = $derived(
    statsOf(array, swept).map((stat, n) => ({
      ...stat,
      aside: pinned && `pinned ${pinned[n].value ?? '–'}`,
    })),
  );

  function outline(described: DescribedArray): string {
    const { elements, tau, sigma, referenceOhms } = described;
    return [
      bandText(described),
      `${elements.length} ${elements.length > 1 ? 'elements' : 'element'}`,
      ...(tau && sigma ? [`τ ${figures(tau, 3)}`, `σ ${figures(sigma, 3)}`] : []),
      `${figures(referenceOhms)} Ω`,
    ].join(' · ');
  }
</script>

<section class="card stack" aria-label="Verdict" class:stale={bench.sweep.overdue}>
  <div>
    <h2>{array.name || (array.tau ? 'Regular array' : 'Custom array')}</h2>
    <p class="hint">{outline(array)} · free space</p>
    {#if bench.pinnedArray.answer}<p class="hint">
        Pinned: {outline(bench.pinnedArray.answer)}
      </p>{/if}
  </div>
  <Stats {stats} />
  {#if bench.sweep.failure}<p class="fault" role="alert">{bench.sweep.failure.message}</p>{/if}
  <Warnings
    warnings={[...array.warnings, ...(swept ? [...adviceOn(swept), ...swept.warnings] : [])]}
  />
  {#if 'design' in source && array.minFrequencyMHz === array.maxFrequencyMHz}
    {@const band = likelyBand(array)}
    <div class="row screen-only">
      <button
        onclick={() =>
          bench.update({ source: { ...source, design: { ...source.design, ...band } } })}
        >Solve {bandText(band)}</button
      >
      <span class="hint">a guess from the lengths of the elements</span>
    </div>
  {/if}
</section>

<style>
  h2 {
    overflow-wrap: anywhere;
  }
  section {
    padding-top: 10px;
  }
</style>
