<!-- For an array held element by element: imported, edited or optimised. -->
<script lang="ts">
  import type { Design } from '$lib/api/graphql';
  import Slider from '$lib/form/Slider.svelte';
  import type { Change } from '$lib/state/address.svelte';
  import type { Spec } from '$lib/state/saved-state';
  import { useWorkbench } from '$lib/state/workbench.svelte';
  import { feederLines, soleTermination, withFeederOhms, withMaterial } from './edits';
  import MaterialSelect from './MaterialSelect.svelte';
  import { RANGES } from './ranges';
  import TerminationControls from './TerminationControls.svelte';

  const { design, onedit }: { design: Design; onedit: (design: Design, change?: Change) => void } =
    $props();
  const bench = useWorkbench();
  const feeder = $derived(feederLines(design));
  const feederOhms = $derived(
    feeder.every(({ ohms }) => ohms === feeder[0].ohms) ? feeder[0]?.ohms : undefined,
  );
  const stub = $derived(soleTermination(design));

  function setStub(
    { kind, stubLengthM, ohms }: NonNullable<Spec['termination']>,
    change?: Change,
  ): void {
    if (!stub) return;
    const stubOhms = stub.stubOhms ?? feederOhms ?? design.referenceOhms;
    const termination = {
      ...stub,
      kind,
      stubLengthM,
      stubOhms,
      ohms: kind === 'RESISTOR' ? (ohms ?? stubOhms) : undefined,
    };
    onedit({ ...design, terminations: [termination] }, change);
  }

  function startRegular(): void {
    const { minFrequencyMHz, maxFrequencyMHz, referenceOhms } = design;
    bench.update({
      source: {
        spec: {
          gain: 9,
          minFrequencyMHz,
          maxFrequencyMHz,
          referenceOhms: referenceOhms ?? undefined,
        },
      },
    });
  }
</script>

{#snippet slider(
  key: 'minFrequencyMHz' | 'maxFrequencyMHz' | 'referenceOhms',
  label: string,
  unit: string,
)}
  <Slider
    {label}
    {unit}
    range={RANGES[key]}
    value={design[key] ?? 50}
    fault={bench.faultAt(new RegExp(`^${key}$`))}
    onvalue={(value, change) => onedit({ ...design, [key]: value }, change)}
  />
{/snippet}

<p class="hint">
  This array is held element by element. Edit its dimensions under Build; the band only sets where
  it is solved.
</p>
{@render slider('minFrequencyMHz', 'Lowest frequency', 'MHz')}
{@render slider('maxFrequencyMHz', 'Top frequency', 'MHz')}
<MaterialSelect
  conductivities={design.elements.map((element) => element.conductivitySPerM)}
  onvalue={(value) => onedit(withMaterial(design, value))}
/>
<hr />
{@render slider('referenceOhms', 'Reference', 'Ω')}
{#if feeder.length > 0}
  <Slider
    label="Feeder"
    unit="Ω"
    range={RANGES.feederOhms}
    value={feederOhms}
    otherwise="mixed"
    fault={bench.faultAt(/^line.*ohms$/)}
    onvalue={(ohms, change) => onedit(withFeederOhms(design, ohms), change)}
  />
{/if}
{#if stub}
  <TerminationControls
    explicit
    termination={{
      kind: stub.kind,
      stubLengthM: stub.stubLengthM ?? 0,
      ohms: stub.ohms ?? undefined,
    }}
    onedit={setStub}
  />
{/if}
<hr />
<button onclick={startRegular}>New regular array for this band</button>
