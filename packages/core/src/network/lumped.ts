import type { Load, Termination } from '../array/dipole-array.js';
import { wavenumber } from '../constants.js';
import {
  absSquared,
  add,
  complex,
  type Complex,
  divide,
  multiply,
  scale,
} from '../math/complex.js';

/** Stands for an open circuit, such as a lossless trap at resonance. */
const OPEN_OHMS = 1e15;

function reciprocal(z: Complex): Complex {
  return absSquared(z) < OPEN_OHMS ** -2 ? complex(OPEN_OHMS) : divide(complex(1), z);
}

export function loadImpedance(load: Load, frequencyHz: number): Complex {
  const omega = 2 * Math.PI * frequencyHz;
  const parts = [
    load.ohms === undefined ? undefined : complex(load.ohms),
    load.henries === undefined ? undefined : complex(0, omega * load.henries),
    load.farads === undefined ? undefined : complex(0, -1 / (omega * load.farads)),
    load.reactanceOhms === undefined ? undefined : complex(0, load.reactanceOhms),
  ].filter((part) => part !== undefined);
  return load.kind === 'SERIES'
    ? parts.reduce(add, complex(0))
    : reciprocal(parts.map(reciprocal).reduce(add, complex(0)));
}

/**
 * A voltage and a current that can exist together at the mouth of a stub. Unlike their ratio, the
 * pair stays finite when the stub looks open or shorted.
 */
export function stubState(
  termination: Termination,
  frequencyHz: number,
): { volts: Complex; amperes: Complex } {
  const { kind, ohms = 0, reactanceOhms = 0 } = termination;
  const { stubLengthM = 0, stubOhms = 1, velocityFactor = 1 } = termination;
  const volts = kind === 'OPEN' ? complex(1) : complex(ohms, reactanceOhms);
  const amperes = complex(kind === 'OPEN' ? 0 : 1);
  const angle = (wavenumber(frequencyHz) * stubLengthM) / velocityFactor;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return {
    volts: add(scale(volts, cos), multiply(amperes, complex(0, stubOhms * sin))),
    amperes: add(scale(amperes, cos), multiply(volts, complex(0, sin / stubOhms))),
  };
}
