// A built-in is called directly. Any other function is a value, which a primitive calls.
import { call, constant, extend, type CallMode, type Node } from '../../../compiler/tree.js';
import { nearest } from '../../../library/spelling.js';
import { quote } from '../../../values/describe.js';
import type { Span } from '../../../values/excerpt.js';
import { STRING } from '../../../values/types.js';
import { ANYTHING, FUNCTION, NOTHING } from '../calling/parameters.js';
import { WITH_CONTEXT, type Builtin } from '../functions/builtin.js';
import { BUILTINS } from '../functions/index.js';
import { possibleTypes } from './inference.js';
import { inlineLoop } from './loops.js';
import { arrayOf, pass, shared } from './nodes.js';
import { isBare, type Expression, type Operation, type Syntax } from './syntax.js';
import type { Translator, Use } from './translator.js';

type Call = Omit<Syntax<'call'>, 'args'> & { readonly args: readonly Expression[] };

const SPELLING_WORK = 10_000;
const UNREPEATABLE = new Set(['$random', '$shuffle']);

export function lowerCall(t: Translator, expression: Syntax<'call'>, use: Use): Node {
  const { callee, args, span } = expression;
  if (isComplete(expression)) return finish(apply(t, undefined, expression, use, true), use, span);
  const holes = args.flatMap((arg, i) => (arg === undefined ? [i] : []));
  const target = lowerCallee(t, callee, span, true);
  const given = args.map((arg) => (arg === undefined ? constant(null) : t.lower(arg)));
  return call('%partial', [target, shared(holes), arrayOf(given)], span);
}

/** `value ~> right` */
export function lowerPipe(
  t: Translator,
  value: Node,
  operation: Operation,
  mayInline: boolean,
): Node {
  const { right, span } = operation;
  const isBracketed = right.kind === 'path' && isBare(right);
  const target = isBracketed ? right.steps[0].expression : right;
  if (target.kind !== 'call' || !isComplete(target)) {
    t.effects++;
    return pass(
      invoke(value, '%chain', [t.lower(right)], 'invoke', span),
      '%returned',
      span,
      false,
    );
  }
  if (isBracketed && right.steps[0].stages.length > 0) {
    const message =
      'A predicate after a call on the right of ~> is ignored. Put ( ) around the chain';
    t.compilation.warn('ignored-predicate', message, target.span);
  }
  const outcome = apply(t, value, target, 'value', mayInline);
  return finish(outcome, 'value', span, isBracketed && right.keepsArray);
}

function isComplete(expression: Syntax<'call'>): expression is Call {
  return !expression.args.includes(undefined);
}

interface Outcome {
  readonly node: Node;
  readonly mayBeSequence: boolean;
}

function finish({ node, mayBeSequence }: Outcome, use: Use, span: Span, keepsArray = false): Node {
  const isLeftToCaller = use === 'tail' || use === 'unfinished';
  return mayBeSequence && !isLeftToCaller ? pass(node, '%returned', span, keepsArray) : node;
}

/** `piped` goes before the arguments that are written. */
function apply(
  t: Translator,
  piped: Node | undefined,
  expression: Call,
  use: Use,
  mayInline: boolean,
): Outcome {
  const { callee, args, span } = expression;
  const mode = use === 'tail' ? 'tail' : 'invoke';
  const isNamed = callee.kind === 'variable' && callee.name !== 'eval';
  const record = isNamed ? t.builtin(callee.name) : undefined;
  if (record === undefined) {
    t.effects++;
    const parts = [
      lowerCallee(t, callee, span, false),
      arrayOf(args.map((arg) => t.lower(arg))),
      t.context(),
    ];
    return {
      node: invoke(piped, piped ? '%pipe' : '%call', parts, mode, span),
      mayBeSequence: true,
    };
  }
  const loop = mayInline ? inlineLoop(t, record.name, piped, args, span) : undefined;
  if (loop !== undefined) return { node: loop, mayBeSequence: true };
  const given = piped ? [undefined, ...args] : args;
  warnOfCount(t, record, given.length, span);
  const values = args.map((arg) => t.lower(arg));
  const needsContext = mayNeedContext(t, record, given);
  if (needsContext) values.push(t.context());
  const name = needsContext ? record.name + WITH_CONTEXT : record.name;
  const invokes = mayInvoke(t, record, needsContext ? [] : given);
  if (invokes || UNREPEATABLE.has(record.name)) t.effects++;
  const node = invoke(piped, name, values, invokes ? mode : 'plain', span);
  return { node, mayBeSequence: record.givesSequence === true };
}

function invoke(
  piped: Node | undefined,
  name: string,
  args: Node[],
  mode: CallMode,
  span: Span,
): Node {
  return piped
    ? extend(piped, [{ kind: 'call', name, args, mode, span }])
    : call(name, args, span, mode);
}

/** Whether these arguments could be the second and later ones, with the context as the first. */
function mayNeedContext(
  t: Translator,
  { signature: parameters }: Builtin,
  args: readonly (Expression | undefined)[],
): boolean {
  if (!parameters[0]?.takesContext || args.length >= parameters.length) return false;
  if (parameters.some(({ optional }, i) => i >= args.length && (i === 0 || !optional))) return true;
  const types = args.map((arg) => (arg === undefined ? -1 : possibleTypes(t, arg) & ~NOTHING));
  return (
    types.every((bits, i) => bits & parameters[i + 1].accepts || args[i]?.kind !== 'literal') &&
    types.some((_, i) => parameters[i + 1].accepts & ~parameters[i].accepts)
  );
}

/** Whether a built-in could be given a function to call. With no `args`, any might be one. */
function mayInvoke(
  t: Translator,
  { signature: parameters }: Builtin,
  args: readonly (Expression | undefined)[],
): boolean {
  return parameters.some(({ types, accepts }, i) => {
    if (!(types & FUNCTION) || accepts === ANYTHING) return false;
    if (args.length === 0) return true;
    const arg = args[i];
    // A search of a string by a regular expression runs no routine.
    if (arg?.kind === 'regex') return i !== 1 || parameters[0].types !== STRING;
    return arg !== undefined && (possibleTypes(t, arg) & FUNCTION) !== 0;
  });
}

function lowerCallee(t: Translator, callee: Expression, span: Span, isPartial: boolean): Node {
  const value = t.lower(callee, isPartial ? 'value' : 'callee');
  if (value.kind === 'global') warnOfSpelling(t, value.name, span);
  const field = callee.kind === 'path' ? callee.steps[0].expression : undefined;
  if (field?.kind !== 'name' || !(BUILTINS.has(field.name) || t.scope.find(field.name)))
    return value;
  return pass(value, '%forgottenDollar', span, field.name, isPartial);
}

/** The host may yet bind the name, so only one that is nearly a built-in's is worth a warning. */
function warnOfSpelling({ compilation, meter }: Translator, name: string, span: Span): void {
  if (compilation.library.find(`$${name}`)) return;
  meter(SPELLING_WORK);
  const suggestion = name.length > 3 ? nearest(name, [...BUILTINS.keys()]) : undefined;
  if (suggestion === undefined) return;
  const message = `${quote(`$${name}`)} is not a built-in. Did you mean $${suggestion}()?`;
  compilation.warn('unknown-function', message, span);
}

function warnOfCount(
  t: Translator,
  { name, signature: parameters }: Builtin,
  count: number,
  span: Span,
): void {
  const least = parameters.filter(({ optional }) => !optional).length;
  if (count >= least && (count <= parameters.length || parameters[0]?.variadic)) return;
  const message = `${name}() is given too ${count < least ? 'few' : 'many'} arguments: ${count}`;
  t.compilation.warn('T0410', message, span);
}
