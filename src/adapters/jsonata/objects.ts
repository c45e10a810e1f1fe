// A host's objects as JavaScript has them: with methods, and with what they inherit.
import { callFunction, nativeValue } from '../../languages/jsonata/calling/calls.js';
import { Native, type Procedure } from '../../languages/jsonata/calling/procedures.js';
import { BUILTINS } from '../../languages/jsonata/functions/index.js';
import { primitive, stateful } from '../../languages/jsonata/primitives/primitive.js';
import { isList, isObject, Opaque } from '../../values/types.js';
import { PASSES_ON, REARRANGES } from '../../vm/effects.js';
import type { Machine } from '../../vm/machine.js';
import { isRegistered } from './registration.js';

/** These lead to `Function` or to a prototype, and so out of the data. */
const NEVER_INHERITED = /^(constructor|prototype|__proto__|__(define|lookup)[GS]etter__)$/;

/** Gives what can stand in for `node` when `name` is read: there, an inherited field is its own. */
function inherit(machine: Machine, node: unknown, name: string, depth: number): unknown {
  if (isList(node)) {
    const below = machine.descend(depth);
    machine.buildList(node.length);
    return Array.from(node, (item) => inherit(machine, item, name, below));
  }
  if (!isObject(node) || node instanceof Opaque) return node;
  if (Object.hasOwn(node, name) || !(name in node) || NEVER_INHERITED.test(name)) return node;
  machine.buildEntries(1);
  return { [name]: machine.callHost('An inherited property', () => node[name]) };
}

/** `$lookup`, for the option `inherited`. */
export function inheritingLookup(): Procedure {
  const lookup = BUILTINS.get('lookup')!.procedure;
  return new Native(lookup.arity, (machine, args, context) => {
    const [object, key, ...others] = args.length === 1 ? [context, args[0]] : args;
    if (typeof key !== 'string') return lookup.call(machine, args, context);
    machine.scan(key);
    return lookup.call(machine, [inherit(machine, object, key, 0), key, ...others], context);
  });
}

/** A field that is about to be called. A host's function gets the context, its owner, as `this`. */
function asMethod(machine: Machine, callee: unknown): unknown {
  if (typeof callee !== 'function' || isRegistered(callee)) return callee;
  return nativeValue(machine, callee.length, (caller, args, owner) =>
    callFunction(caller, (...given: unknown[]) => Reflect.apply(callee, owner, given), args),
  );
}

export const OBJECT_PRIMITIVES = [
  primitive({
    name: '%inherit',
    parameters: ['node: any', 'name: string'],
    cost: 0,
    effects: stateful({ ...REARRANGES, reads: ['whole'] }),
    body: (machine, node, name) => inherit(machine, node, name, 0),
  }),
  primitive({
    name: '%method',
    parameters: ['value: any'],
    cost: 0,
    effects: stateful(PASSES_ON),
    body: asMethod,
  }),
];
