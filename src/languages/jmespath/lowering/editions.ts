// Where the two editions compile the same source differently.
import type { Compilation } from '../../../compiler/compilation.js';
import type { ProjectionRules } from '../../../compiler/projections.js';
import { call, constant, CURRENT, extend, type Node } from '../../../compiler/tree.js';
import { syntaxError } from '../../../values/errors.js';
import type { Span } from '../../../values/excerpt.js';

const ORIGINAL_PROJECTIONS: ProjectionRules = { reach: 'de-facto', dropsMissing: true };

const COMMUNITY_PROJECTIONS: ProjectionRules = {
  ...ORIGINAL_PROJECTIONS,
  slice(bounds, body, span) {
    const sliced = call('%slice', [CURRENT, ...bounds.map((bound) => constant(bound))], span);
    const results = extend(sliced, [{ kind: 'project', body, dropsMissing: true, span }]);
    return [{ kind: 'apply', body: call('%slice.result', [CURRENT, results], span), span }];
  },
};

export function isCommunity({ library }: Compilation): boolean {
  return library.edition.name === 'community';
}

export function requireCommunity(feature: string, span: Span, compilation: Compilation): void {
  if (!isCommunity(compilation))
    throw syntaxError(`${feature} needs the edition "community"`, span);
}

export function projectionRules(compilation: Compilation): ProjectionRules {
  return isCommunity(compilation) ? COMMUNITY_PROJECTIONS : ORIGINAL_PROJECTIONS;
}

/**
 * In the original edition a multi-select of null is null. In the community edition it is instead
 * whatever follows the dot in a sub-expression, calls included, that gives null for null.
 */
export function withNullRule(
  node: Node,
  kind: 'call' | 'multiselect',
  isSubExpression: boolean,
  compilation: Compilation,
): Node {
  if (!(isCommunity(compilation) ? isSubExpression : kind === 'multiselect')) return node;
  const { span } = node;
  const condition = extend(CURRENT, [
    { kind: 'compare', relation: '==', right: constant(null, span), isBoolean: true, span },
  ]);
  return { kind: 'conditional', condition, then: constant(null, span), otherwise: node, span };
}
