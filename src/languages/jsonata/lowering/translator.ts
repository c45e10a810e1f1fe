// The state that the lowering of every construct shares: variables in scope, and the context.
import type { Compilation } from '../../../compiler/compilation.js';
import { call, CURRENT, MISSING, type Node } from '../../../compiler/tree.js';
import type { Span } from '../../../values/excerpt.js';
import { limitError } from '../../../values/limits.js';
import type { Meter } from '../configuration.js';
import type { Builtin } from '../functions/builtin.js';
import { BUILTINS } from '../functions/index.js';
import { arrayOf, elementOf, shared } from './nodes.js';
import { findAssigned, Scope, Variable } from './scopes.js';
import type { Expression } from './syntax.js';

/**
 * Where a value goes. A `result` is handed to the host, so no later path sees it. A function's
 * body leaves a returned sequence `unfinished`, and as its `tail` may give up its frame too.
 * A `callee` is a value that is called at once.
 */
export type Use = 'value' | 'result' | 'unfinished' | 'tail' | 'callee';

/** What some code does with its context. */
export interface ContextUse {
  /** The context is the program's input, which is in a wrapper if it is an array. */
  readonly isTop: boolean;
  readsNames: boolean;
  readsWhole: boolean;
}

/** Lowers an expression that runs once for each item of a loop. */
export type PerItem = (expression: Expression, use?: Use) => Node;

/** Each `$eval` is passed every variable in scope, which must not make the code quadratic. */
const MOST_EVAL_VARIABLES = 200_000;
/** Lowering a node, and later optimising, generating and linking its code. */
export const NODE_WORK = 1500;

export class Translator {
  scope = new Scope(undefined);
  contextUse: ContextUse = { isTop: true, readsNames: false, readsWhole: false };
  /** Counts what must run again each time: assignments, and calls that may not repeat themselves. */
  effects = 0;
  usesDistinct = false;
  private evalVariables = 0;

  constructor(
    readonly compilation: Compilation,
    private readonly replaced: readonly string[],
    private readonly dispatch: (t: Translator, expression: Expression, use: Use) => Node,
    readonly meter: Meter,
  ) {}

  lower(expression: Expression, use: Use = 'value'): Node {
    this.meter(NODE_WORK);
    return this.dispatch(this, expression, use);
  }

  readonly perItem: PerItem = (expression, use) =>
    this.inNewContext(() => this.lower(expression, use))[0];

  /** The current node, to read a field from. */
  fields(): Node {
    this.contextUse.readsNames = true;
    return CURRENT;
  }

  /** The current node as it is, wrapper and all. */
  current(): Node {
    this.contextUse.readsWhole = true;
    return CURRENT;
  }

  /** `$` */
  context(): Node {
    return this.contextUse.isTop ? elementOf(this.current(), 0) : this.current();
  }

  /** Lowers code that will have another current node. */
  inNewContext<T>(lower: () => T, isTop = false): [T, ContextUse] {
    const outer = this.contextUse;
    const contextUse = (this.contextUse = { isTop, readsNames: false, readsWhole: false });
    const result = lower();
    this.contextUse = outer;
    return [result, contextUse];
  }

  within<T>(scope: Scope, lower: () => T): T {
    const outer = this.scope;
    this.scope = scope;
    const result = lower();
    this.scope = outer;
    return result;
  }

  /** Opens a scope for `parameters`, and for the variables that `statements` assign. */
  scoped(
    statements: readonly Expression[],
    parameters: ReadonlyMap<string, () => Node>,
    lower: () => Node,
  ): Node {
    const assigned = findAssigned(statements, this.meter);
    if (assigned.size === 0 && parameters.size === 0) return lower();
    const scope = new Scope(this.scope);
    for (const name of new Set([...parameters.keys(), ...assigned.keys()])) {
      const variable = new Variable(name, assigned.get(name) === true);
      scope.variables.set(name, variable);
      scope.readers.set(name, () => variable.read());
    }
    const result = this.within(scope, lower);
    const locals = [...scope.variables.values()].filter(
      ({ name, isReadEarly }) => isReadEarly || assigned.has(name),
    );
    const prologue = locals.flatMap((target) => {
      const { name, isReadEarly, isInCell } = target;
      if (!isReadEarly && !isInCell) return [];
      // Until it is assigned, a variable shows the outer one that it hides.
      const first = isReadEarly ? (parameters.get(name)?.() ?? this.variable(name)) : MISSING;
      return [{ target, value: isInCell ? call('%cell', [first]) : first }];
    });
    return { kind: 'block', locals, statements: prologue, result };
  }

  variable(name: string, span?: Span): Node {
    if (name === '') return this.context();
    const read = this.scope.find(name);
    if (read !== undefined) return read();
    if (name === '$') return { kind: 'root', span };
    // The source that `$eval` is given may call it too.
    this.usesDistinct ||= name === 'distinct' || name === 'eval';
    return name === 'eval' && this.builtin(name)
      ? this.evaluator(span)
      : { kind: 'global', name, span };
  }

  /** The built-in that a variable stands for, if that is certain. */
  builtin(name: string): Builtin | undefined {
    const record = BUILTINS.get(name);
    if (record === undefined || this.scope.find(name) !== undefined) return undefined;
    const { library, inlined } = this.compilation;
    if (!library.builtin(record.name) || this.replaced.includes(record.name)) return undefined;
    this.usesDistinct ||= name === 'distinct';
    inlined.add(record.name);
    return record;
  }

  private evaluator(span: Span | undefined): Node {
    const { compilation } = this;
    const names = this.scope.names().filter((name) => name !== '');
    if ((this.evalVariables += names.length) > MOST_EVAL_VARIABLES)
      compilation.fail(limitError('sourceLength', compilation.settings.limits), span);
    this.meter(NODE_WORK * names.length + this.scope.size);
    const values = arrayOf(names.map((name) => this.variable(name)));
    return call('%evaluator', [shared(names), values], span);
  }
}

export function usesContext({ readsNames, readsWhole }: ContextUse): boolean {
  return readsNames || readsWhole;
}
