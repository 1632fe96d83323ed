<script lang="ts">
  import type { DescribedArray } from '$lib/api/describe';
  import { materialName } from '$lib/design/materials';
  import { BAND } from '$lib/form/codec';
  import ListField from '$lib/form/ListField.svelte';
  import Slider from '$lib/form/Slider.svelte';
  import type { Change } from '$lib/state/address.svelte';
  import type { Goal } from '$lib/state/saved-state';
  import { useWorkbench } from '$lib/state/workbench.svelte';
  import { LARGE_UNIT, length } from '$lib/text/lengths';
  import { figures, megahertz } from '$lib/text/numbers';

  const { array }: { array: DescribedArray } = $props();
  const bench = useWorkbench();
  const { search } = bench;
  const { goal, units, source } = $derived(bench.state);
  const { minFrequencyMHz, maxFrequencyMHz, referenceOhms, elements } = $derived(array);
  const conductivitySPerM = $derived(elements[0].conductivitySPerM ?? undefined);
  const sizesM = $derived([...new Set(elements.map((element) => element.diameterM))]);
  // Elements that share a diameter were cut from stock.
  const diametersM = $derived(
    array.spec?.diametersM ?? (sizesM.length < elements.length ? sizesM : undefined),
  );

  type NumberKey = Exclude<keyof Goal, 'allowResistor' | 'subBands'>;

  const set = (patch: Partial<Goal>, change?: Change): void =>
    bench.update({ goal: { ...goal, ...patch } }, change);

  function faultAt(key: keyof Goal): string | undefined {
    return search.failure?.details.argument === key && search.run?.goal[key] === goal[key]
      ? search.failure.message
      : undefined;
  }

  function start(): void {
    const fixed = {
      minFrequencyMHz,
      maxFrequencyMHz,
      referenceOhms,
      conductivitySPerM,
      diametersM,
    };
    void search.start({ ...goal, ...fixed }, { source, array });
  }
</script>

{#snippet slider(
  key: NumberKey,
  label: string,
  range: [number, number],
  more: { unit?: string | typeof LARGE_UNIT.METRIC; step?: number; otherwise?: string },
)}
  <Slider
    {label}
    {range}
    {...more}
    value={goal[key]}
    fault={faultAt(key)}
    onvalue={(value, change) => set({ [key]: value }, change)}
    onclear={more.otherwise ? () => set({ [key]: undefined }) : undefined}
  />
{/snippet}

<section class="card stack" aria-label="Goal">
  <h2>Goal</h2>
  <p>
    {goal.minGainDbi === undefined
      ? 'The best worst-case realised gain'
      : `The shortest boom that holds ${figures(goal.minGainDbi)} dBi`}
    from {figures(minFrequencyMHz)} to {megahertz(maxFrequencyMHz)}, on {figures(referenceOhms)} Ω.
  </p>
  {@render slider('minGainDbi', 'Least gain', [4, 12], {
    unit: 'dBi',
    step: 0.1,
    otherwise: 'best',
  })}
  {@render slider('maxVswr', 'Highest VSWR', [1.1, 4], { step: 0.05 })}
  {@render slider('maxBoomLengthM', 'Longest boom', [0.05, 50], {
    unit: LARGE_UNIT[units],
    otherwise: goal.minGainDbi === undefined ? 'textbook' : 'any',
  })}
  {@render slider('maxElementCount', 'Most elements', [2, 60], { step: 1, otherwise: 'any' })}
  {@render slider('effort', 'Effort', [0.05, 20], {})}
  <ListField
    label="Only these sub-bands (MHz)"
    items={goal.subBands}
    codec={BAND}
    placeholder="all, or list: 14-14.35, 21-21.45"
    fault={faultAt('subBands')}
    onitems={(subBands) => set({ subBands })}
  />
  <label class="row"
    ><input
      type="checkbox"
      checked={goal.allowResistor}
      onchange={() => set({ allowResistor: !goal.allowResistor })}
    /> Allow a terminating resistor</label
  >
  <p class="hint">
    Band, reference, material ({materialName(conductivitySPerM).toLowerCase()}) and stock tubing ({diametersM
      ?.map((size) => length(size, units))
      .join(', ') ?? 'none, so 125 diameters to a length'}) come from the design.
  </p>
  <button
    class="primary"
    disabled={search.status !== 'running' && bench.array.stale}
    onclick={() => (search.status === 'running' ? search.cancel() : start())}
  >
    {search.status === 'running' ? 'Cancel' : 'Start'}
  </button>
</section>
