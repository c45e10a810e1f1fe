// Before: $reduce(r, function($a, $v) { $append($a, $v) })    copies $a in each turn
// After:  the loop copies $a once, and then adds to its copy
//
// That is safe if the copy cannot escape: every other use of $a only looks at it, and so is over
// before the turn's last step changes it. `[$a, $v]` and `$merge([$a, $v])` go the same way.
import type { Local } from '../../../compiler/tree.js';
import { onlyLooks } from '../../../library/accumulator.js';
import type { Span } from '../../../values/excerpt.js';
import type { Builtin } from '../functions/builtin.js';
import { VISIT_WORK } from './scopes.js';
import { binds, childrenOf, type Expression, type Path, type Syntax } from './syntax.js';
import type { Translator } from './translator.js';

type Addition = Syntax<'addition'>;

interface BuiltinCall {
  readonly record: Builtin;
  readonly args: readonly Expression[];
  readonly span: Span;
}

/** The lambda's body with additions in place of its copying, if it has any and they are safe. */
export function accumulateInPlace(
  t: Translator,
  { parameters: [name, ...others], body }: Syntax<'lambda'>,
  accumulator: Local,
): Expression | undefined {
  const bound = new Set(others);
  addBoundNames(t, body, bound);
  if (name === '' || bound.has(name)) return undefined;
  const analysis = new EscapeAnalysis(t, name, bound.add(name), accumulator);
  const rewritten = analysis.result(body);
  return analysis.isSafe() ? rewritten : undefined;
}

function addBoundNames(t: Translator, expression: Expression, names: Set<string>): void {
  t.meter(VISIT_WORK);
  if (expression.kind === 'assignment') names.add(expression.name);
  if (expression.kind === 'lambda') for (const name of expression.parameters) names.add(name);
  for (const { focus, index, stages } of expression.kind === 'path' ? expression.steps : [])
    for (const name of [focus, index, ...stages]) if (typeof name === 'string') names.add(name);
  for (const child of childrenOf(expression)) addBoundNames(t, child, names);
}

class EscapeAnalysis {
  private readonly primitives = new Set<Addition['primitive']>();
  private escapes = false;
  /** A predicate picks from an array, but gives an object itself. */
  private isFiltered = false;

  constructor(
    private readonly t: Translator,
    private readonly name: string,
    /** The names to which the lambda gives another meaning somewhere. */
    private readonly bound: ReadonlySet<string>,
    private readonly accumulator: Local,
  ) {}

  isSafe(): boolean {
    const { primitives } = this;
    return (
      primitives.size === 1 && !this.escapes && !(this.isFiltered && primitives.has('%mergeInto'))
    );
  }

  /** Rewrites an expression whose value is that of the turn. */
  result(expression: Expression): Expression {
    if (this.isSoFar(expression)) return expression;
    if (expression.kind === 'conditional') {
      const { condition, then, otherwise } = expression;
      this.lookedAt(condition);
      return {
        ...expression,
        then: this.result(then),
        otherwise: otherwise && this.result(otherwise),
      };
    }
    if (expression.kind === 'block' && expression.statements.length > 0) {
      const earlier = expression.statements.slice(0, -1);
      for (const statement of earlier) this.visit(statement);
      const last = this.result(expression.statements[earlier.length]);
      return { ...expression, statements: [...earlier, last] };
    }
    const addition = this.asAddition(expression);
    if (addition === undefined) this.visit(expression);
    return addition ?? expression;
  }

  private asAddition(expression: Expression): Addition | undefined {
    const { span } = expression;
    if (expression.kind === 'array') {
      const [first, ...items] = expression.items;
      if (!this.isSoFar(first) || items.length === 0) return undefined;
      const more = { ...expression, items };
      return this.add('%appendTo', [first, more], [more], span);
    }
    const call = this.builtinCall(expression);
    const [first, second] = call?.args ?? [];
    if (call?.record.name === '$append' && call.args.length === 2 && this.isSoFar(first))
      return this.add('%appendTo', call.args, [second], call.span);
    const isMerge = call?.record.name === '$merge' && call.args.length === 1;
    if (!isMerge || first.kind !== 'array' || !this.isSoFar(first.items[0])) return undefined;
    return this.add('%mergeInto', call.args, first.items.slice(1), call.span);
  }

  private add(
    primitive: Addition['primitive'],
    args: readonly Expression[],
    added: readonly Expression[],
    span: Span,
  ): Addition {
    for (const expression of added) this.visit(expression);
    this.primitives.add(primitive);
    return { kind: 'addition', primitive, args, accumulator: this.accumulator, span };
  }

  /** Visits an expression whose value may be kept. */
  private visit(expression: Expression): void {
    const { kind } = expression;
    this.t.meter(VISIT_WORK);
    if (kind === 'variable') this.escapes ||= [this.name, 'eval'].includes(expression.name);
    const call = this.builtinCall(expression);
    const children = childrenOf(expression);
    if (kind === 'lambda' || kind === 'transform') this.escapes ||= this.mentions(expression);
    else if (call !== undefined && onlyLooks(call.record.effects))
      call.args.forEach((arg) => this.lookedAt(arg));
    else if (givesScalar(expression)) children.forEach((child) => this.lookedAt(child));
    else if (kind === 'path' && this.readsPart(expression))
      children.slice(1).forEach((child) => this.visit(child));
    else children.forEach((child) => this.visit(child));
  }

  /** Visits an expression whose value is not kept, though its parts may be. */
  private lookedAt(expression: Expression): void {
    if (!this.isSoFar(expression)) this.visit(expression);
  }

  /** `$a.name` or `$a[…]` */
  private readsPart({ steps }: Path): boolean {
    const [first, second] = steps;
    if (!this.isSoFar(first.expression) || steps.some(binds)) return false;
    this.isFiltered ||= first.stages.length > 0;
    return first.stages.length > 0 || second?.expression.kind === 'name';
  }

  private mentions(expression: Expression): boolean {
    this.t.meter(VISIT_WORK);
    if (expression.kind === 'variable') return [this.name, 'eval'].includes(expression.name);
    return childrenOf(expression).some((child) => this.mentions(child));
  }

  private isSoFar(expression: Expression | undefined): boolean {
    return expression?.kind === 'variable' && expression.name === this.name;
  }

  /** `$f(a, b)` or `a ~> $f(b)`, where `$f` is sure to be a built-in. */
  private builtinCall(expression: Expression): BuiltinCall | undefined {
    const isPiped =
      expression.kind === 'operations' &&
      expression.rest.length === 1 &&
      expression.rest[0].operator === '~>';
    const call = isPiped ? expression.rest[0].right : expression;
    if (call.kind !== 'call' || call.args.includes(undefined)) return undefined;
    const { callee, span } = call;
    const isFree = callee.kind === 'variable' && !this.bound.has(callee.name);
    const record = isFree ? this.t.builtin(callee.name) : undefined;
    const args = call.args as readonly Expression[];
    return record && { record, args: isPiped ? [expression.first, ...args] : args, span };
  }
}

function givesScalar(expression: Expression): boolean {
  if (expression.kind === 'and' || expression.kind === 'or') return true;
  return (
    expression.kind === 'operations' && expression.rest.every(({ operator }) => operator !== '~>')
  );
}
