<!-- The paper's four figures and its matrix: the bare elements, without feeder or loads. -->
<script lang="ts">
  import { analysis } from '$lib/api/analysis';
  import type { DescribedArray } from '$lib/api/describe';
  import { type Axis, FREQUENCY } from '$lib/chart/frame';
  import LineChart from '$lib/chart/LineChart.svelte';
  import type { Series } from '$lib/chart/series';
  import CursorSlider from '$lib/form/CursorSlider.svelte';
  import Toggle from '$lib/form/Toggle.svelte';
  import Answer from '$lib/shell/Answer.svelte';
  import Warnings from '$lib/shell/Warnings.svelte';
  import { useWorkbench } from '$lib/state/workbench.svelte';
  import { LARGE_UNIT } from '$lib/text/lengths';
  import { megahertz, ohms } from '$lib/text/numbers';
  import {
    magnitudeByFrequency,
    MODEL_NAMES,
    mutualBySpacing,
    RANGE_EIGHTHS,
    selfByFrequency,
    selfByLength,
    trustedLimits,
    withFullWave,
  } from './curves';
  import MatrixMap from './MatrixMap.svelte';
  import { AtFrequency, Matrix, OverFrequency } from './queries';

  const { array }: { array: DescribedArray } = $props();
  const bench = useWorkbench();
  /** The paper plots from 54 to 600 MHz. */
  const PAPER_SPAN = 600 / 54;
  const IMPEDANCE: Axis = { title: 'Impedance', unit: 'Ω', format: ohms };

  const { model, overlayFullWave, units } = $derived(bench.state);
  const unit = $derived(LARGE_UNIT[units]);
  const band = $derived({
    minFrequencyMHz: array.minFrequencyMHz,
    maxFrequencyMHz: Math.max(array.maxFrequencyMHz, array.minFrequencyMHz * PAPER_SPAN),
  });
  const frequencyMHz = $derived(bench.cursorWithin(band));
  const numbers = $derived(array.elements.map(({ number }) => number));
  const overlaid = $derived(overlayFullWave && model !== 'FULL_WAVE' && array);
  const pairs = $derived({ frequencyMHz, with: 1, others: numbers.slice(1) });
  const span = $derived({ numbers: numbers.slice(0, 3), toMHz: band.maxFrequencyMHz });

  const elements = analysis(
    AtFrequency,
    () => array,
    () => ({ ...pairs, model }),
  );
  const sweeps = analysis(
    OverFrequency,
    () => array,
    () => ({ ...span, model }),
  );
  const matrix = analysis(
    Matrix,
    () => array,
    () => ({ frequencyMHz, model }),
  );
  const fullElements = analysis(
    AtFrequency,
    () => overlaid,
    () => ({ ...pairs, model: 'FULL_WAVE' as const }),
  );
  const fullSweeps = analysis(
    OverFrequency,
    () => overlaid,
    () => ({ ...span, model: 'FULL_WAVE' as const }),
  );
  const overlayFailure = $derived(fullElements.failure ?? fullSweeps.failure);
  /** One of each kind, since the charts and the matrix warn alike. */
  const warnings = $derived(
    [sweeps, matrix]
      .flatMap(({ answer }) => answer?.warnings ?? [])
      .filter(({ code }, n, all) => all.findIndex((other) => other.code === code) === n),
  );

  const along = (title: string): Axis => ({ title, unit: unit.symbol });
</script>

{#snippet chart(title: string, x: Axis, y: Axis, series: Series[], link: () => string)}
  {@const dashed =
    model !== 'FULL_WAVE' && series.some(({ points }) => points.some((point) => point.untrusted))}
  <LineChart
    {title}
    {x}
    y={x.unit === 'MHz' ? { ...y, limits: trustedLimits(series, y.log) } : y}
    {series}
    {link}
    note={dashed ? `Dashed where a half-length passes ${RANGE_EIGHTHS[model]}λ/8.` : undefined}
  />
{/snippet}

<div class="card toolbar screen-only">
  <CursorSlider {band} />
  <Toggle
    label="Model"
    names={MODEL_NAMES}
    value={model}
    onvalue={(value) => bench.update({ model: value })}
  />
  <label class="row">
    <input
      type="checkbox"
      checked={overlayFullWave}
      disabled={model === 'FULL_WAVE'}
      onchange={() => bench.update({ overlayFullWave: !overlayFullWave })}
    />
    Overlay full-wave
  </label>
</div>
<div class="charts">
  <Answer of={elements}>
    {#snippet children(answer)}
      {@const at = megahertz(answer.variables.frequencyMHz)}
      {@const selves = withFullWave(
        (each) => selfByLength(each, unit.metres),
        answer,
        fullElements.answer,
      )}
      {@const mutuals = withFullWave(
        (each) => mutualBySpacing(each, unit.metres),
        answer,
        fullElements.answer,
      )}
      {@render chart(
        `Self impedance at ${at}`,
        along('Element length'),
        IMPEDANCE,
        selves,
        answer.link,
      )}
      {#if answer.array.others.length > 0}
        {@render chart(
          `Mutual impedance at ${at}`,
          along('Spacing from element 1'),
          IMPEDANCE,
          mutuals,
          answer.link,
        )}
      {/if}
    {/snippet}
  </Answer>
  <Answer of={matrix}>
    {#snippet children(answer)}<MatrixMap {answer} />{/snippet}
  </Answer>
  <Answer of={sweeps}>
    {#snippet children(answer)}
      {@render chart(
        'Self impedance of element 1',
        { ...FREQUENCY, log: false },
        IMPEDANCE,
        withFullWave(selfByFrequency, answer, fullSweeps.answer),
        answer.link,
      )}
      {@render chart(
        '|Z| of the first elements',
        FREQUENCY,
        { ...IMPEDANCE, title: '|Z|', log: true },
        withFullWave(magnitudeByFrequency, answer, fullSweeps.answer),
        answer.link,
      )}
    {/snippet}
  </Answer>
  <section class="card stack">
    <h2>{MODEL_NAMES[model]} model</h2>
    <p class="hint">
      These are the bare elements, without feeder or loads. The choice of model applies to this view
      only: every other number on the page is full-wave.
    </p>
    {#if overlayFailure}<p class="fault" role="alert">
        No full-wave overlay: {overlayFailure.message}
      </p>{/if}
    <Warnings {warnings} />
  </section>
</div>
