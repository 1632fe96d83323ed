import type { TypedDocumentNode } from '@urql/core';
import type { ResultOf, VariablesOf } from 'gql.tada';
import type { Spec, Warning } from '$lib/state/saved-state';
import { ask, type Reply } from './client';
import type { Subject } from './describe';
import { graphiqlLink } from './graphiql-link';
import type { Design, DesignInput } from './graphql';
import { type Remote, remote } from './remote.svelte';

/** An answer keeps its question, so that a chart is never labelled from a newer input. */
export interface Analysis<Fields, Variables = { design: Design }> {
  array: Fields;
  variables: Variables;
  warnings: Warning[];
  link: () => string;
}

export type AnswerTo<Query> = Analysis<
  ResultOf<Query> extends { array: infer Fields } ? Fields : never,
  VariablesOf<Query> & { design: Design }
>;

/** Follows a query on `array: customArray(design: $design)`. */
export function analysis<Fields, Variables extends { design: DesignInput }>(
  document: TypedDocumentNode<{ array: Fields }, Variables>,
  subject: () => Subject | false | undefined,
  rest: (subject: Subject) => Omit<NoInfer<Variables>, 'design'>,
  atOnce?: (variables: NoInfer<Variables>) => Reply<{ array: NoInfer<Fields> }> | undefined,
): Remote<Analysis<Fields, Variables & { design: Design }>> {
  type Asked = Variables & { design: Design };
  function answerOf(
    { data, warnings }: Reply<{ array: Fields }>,
    variables: Asked,
    spec?: Spec,
  ): Analysis<Fields, Asked> {
    // Several charts may share one answer.
    let href: string | undefined;
    const link = (): string => (href ??= graphiqlLink(document, variables, spec));
    return { array: data.array, variables, warnings, link };
  }
  return remote(
    () => {
      const asked = subject();
      if (!asked) return undefined;
      const { design, spec } = asked;
      return { spec, variables: { ...rest(asked), design } as Asked };
    },
    async ({ spec, variables }, signal) =>
      answerOf(await ask(document, variables, signal), variables, spec),
    ({ spec, variables }) => {
      const reply = atOnce?.(variables);
      return reply && answerOf(reply, variables, spec);
    },
  );
}
