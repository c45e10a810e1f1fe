// The grammars make `.name` and `[…]` plain suffixes, so the parse tree does not show how far a
// projection reaches. Lowering lists the suffixes as links, and this file nests them.
import type { Span } from '../values/excerpt.js';
import type { SliceBounds } from '../values/lists.js';
import type { Compilation } from './compilation.js';
import { CURRENT, extend, type Node, type Step } from './tree.js';

export type Link = { readonly span: Span } & (
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'index'; readonly index: number }
  /** `.f(…)`, and `.[…]` or `.{…}`. */
  | { readonly kind: 'call' | 'multiselect'; readonly node: Node }
  /** `[*]`, `.*`, a `*` with no dot before it, and `[]`. */
  | { readonly kind: 'elements' | 'values' | 'bareValues' | 'flatten' }
  | { readonly kind: 'slice'; readonly bounds: SliceBounds }
  | { readonly kind: 'filter'; readonly condition: Node }
);

export interface ProjectionRules {
  /**
   * `spec`: to the end of the chain, or to a `[]`. `de-facto`: as JMESPath's implementations have
   * it, where some links also end a projection that they follow.
   */
  readonly reach: 'spec' | 'de-facto';
  readonly dropsMissing: boolean;
  /** The steps for a slice and what follows it, where a language does more than project. */
  readonly slice?: (bounds: SliceBounds, body: Node, span: Span) => Step[];
}

/** A projection takes in the links that bind more tightly than it holds. */
const FLATTEN = 0;
const WILDCARD = 1;
const FILTER = 2;
const DOT = 3;
const BRACKET = 4;

const BINDING: Record<Link['kind'], number> = {
  flatten: FLATTEN,
  filter: FILTER,
  name: DOT,
  call: DOT,
  multiselect: DOT,
  values: DOT,
  bareValues: DOT,
  index: BRACKET,
  elements: BRACKET,
  slice: BRACKET,
};

export function nestProjections(
  links: readonly Link[],
  rules: ProjectionRules,
  compilation: Compilation,
): Step[] {
  const isDeFacto = rules.reach === 'de-facto';
  let next = 0;

  function takeWhileAbove(hold: number, depth: number, steps: Step[]): Step[] {
    while (next < links.length && BINDING[links[next].kind] > hold)
      steps.push(...take(depth, false));
    return steps;
  }

  function takeBody(deFactoHold: number, depth: number): Node {
    const first = links[next];
    if (first === undefined || first.kind === 'flatten') return CURRENT;
    compilation.checkNesting(depth, first.span);
    const steps = take(depth, true);
    if (isDeFacto && first.kind === 'multiselect') return extend(CURRENT, steps);
    return extend(CURRENT, takeWhileAbove(isDeFacto ? deFactoHold : FLATTEN, depth, steps));
  }

  function take(depth: number, isFirstInBody: boolean): Step[] {
    const link = links[next++];
    const { span } = link;
    const project = (body: Node, filter?: Node): Step => ({
      kind: 'project',
      filter,
      body,
      dropsMissing: rules.dropsMissing,
      span,
    });
    // A step that has just built a list needs no projection that would only copy it.
    const over = (list: Step, body: Node): Step[] =>
      body === CURRENT && !rules.dropsMissing ? [list] : [list, project(body)];
    switch (link.kind) {
      case 'name':
        return [{ kind: 'member', path: [link.name], span }];
      case 'index':
        return [{ kind: 'index', index: link.index, span }];
      case 'call':
      case 'multiselect':
        return [{ kind: 'apply', body: link.node, span }];
      case 'elements':
        return [project(takeBody(WILDCARD, depth + 1))];
      case 'filter':
        return [project(takeBody(FILTER, depth + 1), link.condition)];
      case 'flatten':
        return over({ kind: 'flatten', span }, takeBody(FLATTEN, depth + 1));
      case 'values':
      case 'bareValues':
        return over(
          { kind: 'values', span },
          takeBody(link.kind === 'values' && !isFirstInBody ? DOT : WILDCARD, depth + 1),
        );
      case 'slice': {
        const body = takeBody(WILDCARD, depth + 1);
        return (
          rules.slice?.(link.bounds, body, span) ??
          over({ kind: 'slice', bounds: link.bounds, span }, body)
        );
      }
    }
  }

  return takeWhileAbove(-1, 0, []);
}

/** An index or slice bound. No array is long enough to tell a larger one from the largest operand. */
export function parseIndex(text: string): number {
  return Math.max(-0x7fffffff, Math.min(0x7fffffff, Number(text))) + 0;
}
