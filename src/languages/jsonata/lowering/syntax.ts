// The parse tree, reshaped so that a path is a list of steps. It lives only during lowering.
import type { Local } from '../../../compiler/tree.js';
import type { Span } from '../../../values/excerpt.js';

export type Expression = { readonly span: Span } &
  /** `digits` are those of an integer that `value` may have rounded. */
  (
    | {
        readonly kind: 'literal';
        readonly value: string | number | boolean | null;
        readonly digits?: string;
      }
    | { readonly kind: 'name' | 'variable'; readonly name: string }
    | { readonly kind: 'regex'; readonly literal: string }
    | { readonly kind: 'wildcard' | 'descendants' }
    | { readonly kind: 'parent' }
    | { readonly kind: 'path'; readonly steps: PathStep[]; keepsArray: boolean }
    /** Only as a step. */
    | { readonly kind: 'sort'; readonly terms: readonly SortTerm[] }
    /** With no `base`, the context is what is grouped. */
    | { readonly kind: 'object'; readonly base?: Expression; readonly pairs: readonly Pair[] }
    | { readonly kind: 'array'; readonly items: readonly Expression[] }
    | { readonly kind: 'range'; readonly from: Expression; readonly to: Expression }
    | { readonly kind: 'negation'; readonly operand: Expression }
    /** Applied from left to right. Flat, so that 10,000 terms need no recursion. */
    | { readonly kind: 'operations'; readonly first: Expression; readonly rest: Operation[] }
    | { readonly kind: 'and' | 'or'; readonly operands: Expression[] }
    | { readonly kind: '?:' | '??'; readonly value: Expression; readonly otherwise: Expression }
    | {
        readonly kind: 'conditional';
        readonly condition: Expression;
        readonly then: Expression;
        readonly otherwise: Expression | undefined;
      }
    | { readonly kind: 'block'; readonly statements: Expression[] }
    | { readonly kind: 'assignment'; readonly name: string; readonly value: Expression }
    /** An undefined argument is a `?`. */
    | {
        readonly kind: 'call';
        readonly callee: Expression;
        readonly args: readonly (Expression | undefined)[];
      }
    /** A call of `$append` or `$merge` that may change its first argument. No source is read as this. */
    | {
        readonly kind: 'addition';
        readonly primitive: '%appendTo' | '%mergeInto';
        readonly args: readonly Expression[];
        readonly accumulator: Local;
      }
    | {
        readonly kind: 'lambda';
        readonly parameters: readonly string[];
        readonly signature: string;
        readonly body: Expression;
      }
    | {
        readonly kind: 'transform';
        readonly location: Expression;
        readonly update: Expression;
        readonly deletions: Expression | undefined;
      }
  );

export type Syntax<K extends Expression['kind']> = Expression & { readonly kind: K };
export type Path = Syntax<'path'>;
export type Parent = Syntax<'parent'>;
export type Pair = readonly [key: Expression, value: Expression];

export interface SortTerm {
  readonly key: Expression;
  readonly direction: '<' | '>';
}

export interface Operation {
  readonly operator: string;
  readonly right: Expression;
  readonly span: Span;
}

/** A predicate, or the name that a `#` after one binds. */
export type Stage = Expression | string;

export interface PathStep {
  expression: Expression;
  readonly stages: Stage[];
  /** An array constructor beside a dot, whose result the path does not flatten. */
  isConstructor: boolean;
  /** The variables of `@` and `#`. */
  focus?: string;
  index?: string;
  /** Each `%` that stands for this step's context. */
  readonly parents: Parent[];
  /** The step is a block, and a `%` after it stands for something inside it. */
  exportsParents: boolean;
}

export function asPath(expression: Expression): Path {
  if (expression.kind === 'path') return expression;
  return { kind: 'path', steps: [stepOf(expression)], keepsArray: false, span: expression.span };
}

export function stepOf(expression: Expression): PathStep {
  return { expression, stages: [], isConstructor: false, parents: [], exportsParents: false };
}

/** Whether the path must carry tuples from this step on. */
export function binds(step: PathStep): boolean {
  return (
    step.focus !== undefined ||
    step.index !== undefined ||
    step.parents.length > 0 ||
    step.exportsParents ||
    step.stages.some((stage) => typeof stage === 'string')
  );
}

/** `$x[0]` or `$f()[]`: an expression with brackets, which is not evaluated for each item. */
export function isBare({ steps }: Path): boolean {
  const [step] = steps;
  if (steps.length > 1 || step.expression.kind === 'name') return false;
  return !binds(step.stages.length === 0 ? { ...step, focus: undefined } : step);
}

export function childrenOf(expression: Expression): Expression[] {
  return partsOf(expression).filter((part) => typeof part === 'object');
}

function partsOf(node: Expression): readonly (Stage | undefined)[] {
  switch (node.kind) {
    case 'path': {
      // Most nodes are paths, and flatMap takes ten times as long.
      const parts: Stage[] = [];
      for (const { expression, stages } of node.steps) {
        parts.push(expression);
        for (const stage of stages) parts.push(stage);
      }
      return parts;
    }
    case 'sort':
      return node.terms.map(({ key }) => key);
    case 'object':
      return [node.base, ...node.pairs.flat()];
    case 'array':
      return node.items;
    case 'range':
      return [node.from, node.to];
    case 'negation':
      return [node.operand];
    case 'operations':
      return [node.first, ...node.rest.map(({ right }) => right)];
    case 'and':
    case 'or':
      return node.operands;
    case '?:':
    case '??':
      return [node.value, node.otherwise];
    case 'conditional':
      return [node.condition, node.then, node.otherwise];
    case 'block':
      return node.statements;
    case 'assignment':
      return [node.value];
    case 'call':
      return [node.callee, ...node.args];
    case 'addition':
      return node.args;
    case 'lambda':
      return [node.body];
    case 'transform':
      return [node.location, node.update, node.deletions];
    default:
      return [];
  }
}
