export type { Band, Goal } from './goal.js';
export {
  type Candidate,
  optimize,
  type Optimized,
  type OptimizeOptions,
  type Progress,
} from './optimize.js';
export { planOptimization } from './plan.js';
export { evaluateTrial, type Figures, type Trial } from './trial.js';
