// The hooks that a host assigns to watch each expression begin and end, mostly to stop runaways.
import { call, constant, type Node } from '../../compiler/tree.js';
import { callHostFunction, type Focus } from '../../languages/jsonata/calling/host.js';
import { withLocal } from '../../languages/jsonata/lowering/nodes.js';
import { childrenOf, type Expression } from '../../languages/jsonata/lowering/syntax.js';
import type { Translator, Use } from '../../languages/jsonata/lowering/translator.js';
import { primitive } from '../../languages/jsonata/primitives/primitive.js';
import { Opaque, type List } from '../../values/types.js';
import { CALLS_HOST, type Effects } from '../../vm/effects.js';
import type { Machine } from '../../vm/machine.js';

const ENTRY = Symbol.for('jsonata.__evaluate_entry');
const EXIT = Symbol.for('jsonata.__evaluate_exit');

type Hooks = Readonly<Record<symbol, unknown>> | undefined;

/** The package's words for our kinds of expression, where they differ. */
const TYPES: Partial<Record<Expression['kind'], string>> = {
  operations: 'binary',
  and: 'binary',
  or: 'binary',
  range: 'binary',
  object: 'unary',
  array: 'unary',
  negation: 'unary',
  conditional: 'condition',
  '?:': 'condition',
  '??': 'condition',
  assignment: 'bind',
  call: 'function',
  descendants: 'descendant',
};

export function hasHooks(globals: object | undefined): boolean {
  return globals !== undefined && (ENTRY in globals || EXIT in globals);
}

/** Puts a call of each hook around the code of an expression. */
export function betweenHooks(t: Translator, expression: Expression, use: Use, code: Node): Node {
  const { kind, span } = expression;
  const type = kind === 'literal' ? literalType(expression.value) : (TYPES[kind] ?? kind);
  const hook = (name: string, ...result: Node[]): { value: Node } => {
    const args = [constant(type), constant(span.end), t.context(), ...result];
    return { value: call(name, args, span, 'invoke') };
  };
  const after = (statements: { value: Node }[], result: Node): Node => ({
    kind: 'block',
    locals: [],
    statements,
    result,
  });
  t.effects++;
  // A tail call never comes back, and so what leads to one is left before it is made.
  if (use === 'tail' && endsInCall(expression)) return after([hook('%enter'), hook('%exit')], code);
  return after(
    [hook('%enter')],
    withLocal(code, (value) => after([hook('%exit', value())], value())),
  );
}

function literalType(value: unknown): string {
  return typeof value === 'string' || typeof value === 'number' ? typeof value : 'value';
}

function endsInCall(expression: Expression): boolean {
  const { kind } = expression;
  if (kind === 'conditional') return childrenOf(expression).slice(1).some(endsInCall);
  if (kind === 'block' || kind === 'path' || kind === '?:' || kind === '??')
    return childrenOf(expression).slice(-1).some(endsInCall);
  return kind === 'call';
}

function callHook(machine: Machine, key: symbol, [type, position, ...values]: List): unknown {
  const hook = (machine.globals as Hooks)?.[key];
  if (typeof hook !== 'function') return undefined;
  // Unlike a function's arguments these are not walked, which would make every step slow.
  const [input, ...result] = values.map((value) => (value instanceof Opaque ? undefined : value));
  const host = function (this: Focus): unknown {
    return hook({ type, position }, input, this.environment, ...result);
  };
  return callHostFunction(machine, host, [], undefined, 'A hook');
}

/** What a hook returns is dropped. */
const WATCHES: Effects = { ...CALLS_HOST, keeps: ['nothing'], result: 'scalar' };

export const HOOK_PRIMITIVES = [
  primitive({
    name: '%enter',
    parameters: ['...args: any'],
    cost: 0,
    effects: WATCHES,
    body: (machine, args) => callHook(machine, ENTRY, args),
  }),
  primitive({
    name: '%exit',
    parameters: ['...args: any'],
    cost: 0,
    effects: WATCHES,
    body: (machine, args) => callHook(machine, EXIT, args),
  }),
];
