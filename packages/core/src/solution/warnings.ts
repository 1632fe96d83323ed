import type { Warning } from '../array/dipole-array.js';
import type { Performance } from './performance.js';

export const NOT_PASSIVE: Warning = {
  code: 'NO_POWER_ACCEPTED',
  message:
    'At some frequency the input resistance is zero or negative, so VSWR and gain there are ' +
    'only limits. Either the source is shorted or the model is outside its range.',
};

export const BACKWARD: Warning = {
  code: 'BEAM_POINTS_BACKWARD',
  message:
    'The beam points toward the long end, and the gains given are toward the short one: take ' +
    'front-to-back from them for the other way. If that is not meant, check that the source is ' +
    'at the shortest element and that the feeder is transposed.',
};

export const pointsBackward = ({ frontToBackDb }: Performance): boolean => frontToBackDb < -3;
