import { wavenumber } from '../constants.js';
import {
  absSquared,
  type Complex,
  type ComplexArray,
  entry,
  scale,
  subtract,
} from '../math/complex.js';
import type { PackedMatrix, Scratch } from '../moments/kernel.js';
import { watts } from '../network/stamps.js';
import { ArmCoupling } from './arm-coupling.js';
import type { BoomLine } from './boom-line.js';
import { PAIR_OHMS } from './cross-section.js';
import type { BoomsAndElements } from './layout.js';
import { lineImpedances, lineVolts } from './line-impedances.js';
import { ReactionForm } from './reaction-form.js';
import type { Sources } from './sources.js';
import { TapCoupling } from './tap-coupling.js';

/** How many times its own reactance is put against any charge inside a boom. */
const TIE_STIFFNESS = 1e4;

/** One pair of booms on one mesh: what it adds to the matrix, and what its currents then are. */
export class BoomCircuit {
  /** Made when first needed, so that an estimate of the work costs little. */
  private parts?: { form: ReactionForm; arms: ArmCoupling; taps: TapCoupling };

  constructor(
    private readonly design: BoomsAndElements,
    private readonly line: BoomLine,
    readonly sources: Sources,
  ) {}

  addTo(matrix: PackedMatrix, frequencyHz: number, scratch: Scratch): void {
    const { sources } = this;
    const { form, arms, taps } = (this.parts ??= {
      form: new ReactionForm(sources.variables),
      arms: new ArmCoupling(sources),
      taps: new TapCoupling(sources),
    });
    const k = wavenumber(frequencyHz);
    form.addTo(matrix, scratch, () => {
      this.addLine(form, frequencyHz);
      this.addLumps(form, k);
      arms.add(form, k);
      taps.add(form, k);
    });
    for (const { sum, lengthM } of this.sources.ties) {
      const ohms = (-TIE_STIFFNESS * PAIR_OHMS) / (2 * k * lengthM);
      for (const a of sum) {
        for (const b of sum) matrix.addBothWays(a[0], b[0], 0, ohms * a[1] * b[1]);
      }
    }
  }

  /** Each variable's value, from the solution of a matrix that this was added to. */
  valuesOf(solution: ComplexArray): ComplexArray {
    return this.parts!.form.variablesOf(solution);
  }

  /** By element: the current where its arms leave the booms, and the voltage between the booms there. */
  feeds(values: ComplexArray, frequencyHz: number): { current: Complex; voltage: Complex }[] {
    const volts = lineVolts(lineImpedances(this.line, frequencyHz), this.lineCurrents(values));
    const feeds = new Array(this.design.junctions.length);
    this.design.junctions.forEach(({ element, upperArmSide }, k) => {
      const current = scale(entry(values, this.sources.taps[k + 1].passing), -upperArmSide);
      feeds[element - 1] = { current, voltage: scale(volts[k + 1], upperArmSide) };
    });
    return feeds;
  }

  feederWatts(values: ComplexArray, frequencyHz: number): number {
    if (this.design.booms.conductivitySPerM === undefined) return 0;
    const amperes = this.lineCurrents(values);
    const volts = lineVolts(lineImpedances(this.line, frequencyHz), amperes);
    return volts.reduce((sum, voltage, k) => sum + watts(voltage, amperes[k]), 0);
  }

  resistorWatts(values: ComplexArray): number {
    return (
      (this.line.ends[1].link?.ohms ?? 0) *
      absSquared(entry(values, this.sources.taps.at(-1)!.passing))
    );
  }

  private lineCurrents(values: ComplexArray): Complex[] {
    return this.sources.taps.map((tap) =>
      subtract(entry(values, tap.passing), entry(values, tap.stored)),
    );
  }

  private addLine(form: ReactionForm, frequencyHz: number): void {
    const { taps } = this.sources;
    const { fromFeed, fromRear } = lineImpedances(this.line, frequencyHz);
    for (let n = 0; n < taps.length; n++) {
      for (let m = 0; m <= n; m++) {
        const times = m < n ? 2 : 1;
        const re = times * (fromFeed[m].re * fromRear[n].re - fromFeed[m].im * fromRear[n].im);
        const im = times * (fromFeed[m].re * fromRear[n].im + fromFeed[m].im * fromRear[n].re);
        form.add(taps[m].passing, taps[n].passing, re, im);
        form.add(taps[m].stored, taps[n].stored, re, im);
        form.add(taps[m].passing, taps[n].stored, -re, -im);
        form.add(taps[m].stored, taps[n].passing, -re, -im);
      }
    }
  }

  private addLumps(form: ReactionForm, k: number): void {
    this.sources.taps.forEach(({ stored, passing, junction }, index) => {
      if (junction) return form.add(passing, passing, 0, k * PAIR_OHMS * junction.armInductanceM);
      const { capacitanceM, link } = this.line.ends[Math.sign(index)];
      form.add(stored, stored, 0, -PAIR_OHMS / (k * capacitanceM));
      if (link) form.add(passing, passing, link.ohms, k * PAIR_OHMS * link.inductanceM);
    });
  }
}
