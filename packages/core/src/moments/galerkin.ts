import type { Ground } from '../array/site.js';
import { wavenumber } from '../constants.js';
import { imageStrength, soilUnderCurrents } from '../ground/reflection.js';
import { SoilCoupling } from '../ground/soil-coupling.js';
import { complex, type Complex, type ComplexArray, multiply, scale } from '../math/complex.js';
import type { CurrentMesh } from '../mesh/mesh.js';
import { Elimination } from './elimination.js';
import { aligned, type Kernel, type PackedMatrix, type Scratch } from './kernel.js';
import { TABLES_SIZE } from './layout.js';
import { type Image, NearPairs } from './near-pairs.js';
import { RodRecords } from './rod-records.js';
import { SegmentRecords } from './segment-records.js';
import { addWireLoading } from './wire-loading.js';

/**
 * Galerkin's method with piecewise-sinusoidal currents on one mesh. The ports are numbered last,
 * so that eliminating the other unknowns leaves their open-circuit impedance matrix.
 */
export class GalerkinSystem {
  readonly rods: RodRecords;
  readonly matrixAddress: number;
  private readonly segments?: SegmentRecords;
  private readonly images: Image[] = [];
  /** By image. */
  private readonly nearPairs: NearPairs[] = [];
  private readonly soil?: SoilCoupling;
  private readonly scratch: Scratch;
  private readonly system: Elimination;

  constructor(
    private readonly kernel: Kernel,
    readonly mesh: CurrentMesh,
    /** η/4π, as the model takes it. */
    private readonly ohms: number,
    private readonly ground?: Ground,
    /** Takes soil as an image of its reflection straight down: quick, and near enough when high. */
    private readonly isSoilDistant = false,
  ) {
    this.rods = new RodRecords(mesh.rods, TABLES_SIZE);
    const soil = ground && !isSoilDistant ? soilUnderCurrents(ground) : undefined;
    if (mesh.rods.length === 0 || soil) this.segments = new SegmentRecords(mesh, this.rods.end);
    if (mesh.rods.length === 0) {
      this.images = imagesOf(mesh, ground);
      this.nearPairs = this.images.map((image) => new NearPairs(mesh.segments(), image));
    }
    if (soil) this.soil = new SoilCoupling(mesh, this.segments!, soil);
    const { end } = this.segments ?? this.rods;
    this.scratch = { kernel, address: aligned(end) };
    this.matrixAddress = aligned(this.scratch.address + (mesh.extra?.scratchSize ?? 0));
    this.system = new Elimination(kernel, this.matrixAddress, mesh.size, mesh.portCount);
  }

  /** The ports' open-circuit impedances. */
  reduce(frequencyHz: number): ComplexArray {
    this.fill(frequencyHz);
    return this.system.reduce();
  }

  /** Every unknown, from the ports' currents. Call it right after `reduce`. */
  expand(portCurrents: ComplexArray): ComplexArray {
    return this.system.expand(portCurrents);
  }

  /** The whole matrix, valid until any system fills again. */
  fill(frequencyHz: number): PackedMatrix {
    const { kernel, mesh, rods, segments, ground } = this;
    const matrix = this.system.matrix();
    const strength = ground ? imageStrength(ground, frequencyHz, this.isSoilDistant) : complex(0);
    if (segments) {
      matrix.clear(0, mesh.size);
      segments.write(matrix.heap, wavenumber(frequencyHz));
    }
    if (mesh.rods.length > 0) {
      const where = [rods.address, mesh.rods.length, rods.scratch, matrix.address] as const;
      rods.write(matrix.heap, frequencyHz);
      kernel.fillRods(...where, this.ohms);
      if (ground) kernel.addRodImages(...where, -this.ohms * strength.re, -this.ohms * strength.im);
      rods.addMetal(matrix);
    }
    if (segments) this.addSegments(matrix, segments, frequencyHz, strength);
    mesh.extra?.addTo(matrix, frequencyHz, this.scratch);
    return matrix;
  }

  private addSegments(
    matrix: PackedMatrix,
    records: SegmentRecords,
    frequencyHz: number,
    strength: Complex,
  ): void {
    const copies = this.mesh.isMirrored ? 2 : 1;
    const direct = complex(0, copies * this.ohms);
    const { address, segments, cubics } = records;
    for (const [index, { signY, signZ }] of this.images.entries()) {
      // A reflection in a conductor also reverses the current.
      const ohms = scale(signZ < 0 ? multiply(direct, strength) : direct, signY * signZ);
      this.kernel.addSegments(
        address,
        segments.length,
        matrix.address,
        signY,
        signZ,
        ohms.re,
        ohms.im,
      );
      this.nearPairs[index].add(matrix, address, cubics, wavenumber(frequencyHz), ohms);
    }
    if (this.mesh.rods.length === 0) addWireLoading(matrix, records, frequencyHz, copies);
    this.soil?.add(matrix, frequencyHz, direct.im);
  }
}

function imagesOf({ isMirrored }: CurrentMesh, ground: Ground | undefined): Image[] {
  const signs = (both: boolean): (1 | -1)[] => (both ? [1, -1] : [1]);
  return signs(!!ground).flatMap((signZ) => signs(isMirrored).map((signY) => ({ signY, signZ })));
}
