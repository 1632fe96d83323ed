import { initGraphQLTada } from 'gql.tada';
import type { introspection } from './schema.generated';

export interface Complex {
  re: number;
  im: number;
  abs: number;
  phaseDeg: number;
}

/** Types every operation from the server's schema. */
export const graphql = initGraphQLTada<{
  introspection: introspection;
  scalars: { Complex: Complex };
  disableMasking: true;
}>();

export type Design = ReturnType<typeof graphql.scalar<'DesignInput'>>;
export type GoalInput = ReturnType<typeof graphql.scalar<'GoalInput'>>;
export type ExportFormat = ReturnType<typeof graphql.scalar<'ExportFormat'>>;
export type LengthUnit = ReturnType<typeof graphql.scalar<'LengthUnit'>>;
