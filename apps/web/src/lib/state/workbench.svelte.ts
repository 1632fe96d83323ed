import { createContext } from 'svelte';
import { catalogue } from '$lib/api/catalogue';
import { describe, described } from '$lib/api/describe';
import { readMeasurement } from '$lib/api/files';
import type { Design, Setting } from '$lib/api/graphql';
import { remote } from '$lib/api/remote.svelte';
import { sweepOf, type Swept } from '$lib/api/sweep';
import { zoom } from '$lib/chart/zoom.svelte';
import { withSetting } from '$lib/design/edits';
import { isSpot } from '$lib/design/likely-band';
import { FileOpener } from '$lib/files/opener.svelte';
import { LiveSolver } from '$lib/live/live-solver';
import { YieldRun } from '$lib/views/build/yield/study';
import { Search } from '$lib/views/optimise/search.svelte';
import { tradeOffStream } from '$lib/views/optimise/trade-off';
import { Address, type Change } from './address.svelte';
import { IMPROVING } from './opening-state';
import type { Band, SavedState } from './saved-state';
import { NO_CHOICES_OF_BUILD } from './view-options';

/** The saved state, and the answers that more than one view needs. */
export class Workbench extends Address {
  /** Where the pointer is over a chart. It moves every readout, but is not saved. */
  hoverMHz = $state<number>();
  /** Whether one of the drawing's grips is being dragged. */
  isGripHeld = $state(false);

  readonly live = new LiveSolver(() => this.isGripHeld);
  readonly array = remote(
    () => this.state.source,
    describe,
    (source) => {
      const array = 'design' in source && this.live.describe(source.design);
      return array ? described(source, array) : undefined;
    },
  );
  /** A whole design is solved while it is described, so that a drag waits for one answer, not two. */
  readonly sweep = sweepOf(
    () => {
      const { source } = this.state;
      const standsAlone = 'design' in source && !isSpot(source.design) && !this.array.failure;
      return standsAlone ? { design: source.design } : this.array.last;
    },
    undefined,
    (question) => this.live.sweep(question),
  );
  readonly pinnedArray = remote(() => this.state.pinned, describe);
  readonly pinnedSweep = sweepOf(() => this.pinnedArray.answer);
  readonly measurement = remote(() => this.state.measurement?.text, readMeasurement);
  readonly catalogue = catalogue();
  readonly opener = new FileOpener(this);
  readonly yieldRun = new YieldRun();
  readonly search = new Search(this);
  readonly tradeOff = tradeOffStream();

  /** The user's own copy, where there is one: it holds a refused value until that is mended. */
  get design(): Design | undefined {
    const { source } = this.state;
    return 'design' in source ? source.design : this.array.last?.design;
  }

  /** What the charts cover: the band, or some way each side of a single frequency. */
  get shownBand(): Band | undefined {
    return this.array.last?.shownBand;
  }

  /** An edit may need a newer file version, so the server works that out afresh. */
  edit(edited: Design, change?: Change): void {
    const { source } = this.state;
    const design = { ...edited, version: undefined };
    this.update({ source: { ...('design' in source && source), design } }, change);
  }

  holdGrip(isHeld: boolean): void {
    this.isGripHeld = isHeld;
    if (isHeld) return;
    this.endDrag();
    this.live.endDrag();
  }

  /** A regular array stays regular. */
  editSetting(patch: Setting, change?: Change): void {
    const { source } = this.state;
    if ('spec' in source) {
      const { subBands, ...spec } = { ...source.spec, ...patch };
      this.update({ source: { spec: subBands?.length ? { ...spec, subBands } : spec } }, change);
    } else this.edit(withSetting(source.design, patch), change);
  }

  /** Takes up another antenna. What was chosen for the last one does not carry over. */
  open({ goal = IMPROVING, ...opened }: Pick<SavedState, 'source'> & Partial<SavedState>): void {
    zoom.rangeMHz = undefined;
    this.search.dismiss();
    this.tradeOff.dismiss();
    this.opener.refusal = undefined;
    this.yieldRun.dismiss();
    this.update({ cursorMHz: undefined, ...NO_CHOICES_OF_BUILD, goal, ...opened });
  }

  /** Nothing while it is being solved: the last answer would be another array under its name. */
  get pinnedSwept(): Swept | undefined {
    return this.pinnedSweep.stale ? undefined : this.pinnedSweep.answer;
  }

  /** Until it is moved, at the bottom of the design's own band, which for one frequency is that. */
  get cursorMHz(): number {
    return this.state.cursorMHz ?? this.array.last?.minFrequencyMHz ?? 0;
  }

  cursorWithin({ minFrequencyMHz, maxFrequencyMHz }: Band): number {
    return Math.min(Math.max(this.cursorMHz, minFrequencyMHz), maxFrequencyMHz);
  }

  /** The server's refusal of the design, if it is about an argument that matches. */
  faultAt(argument: RegExp): string | undefined {
    const { failure } = this.array;
    return argument.test(failure?.details.argument ?? '') ? failure?.message : undefined;
  }
}

export const [useWorkbench, provideWorkbench] = createContext<Workbench>();
