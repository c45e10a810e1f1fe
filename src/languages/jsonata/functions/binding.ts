// Links a call of a built-in, so that arguments of the right types go straight to its body.
import { callable } from '../../../library/binding.js';
import type { Body, Callable } from '../../../vm/contracts.js';
import { fitArray } from '../calling/arguments.js';
import { ANYTHING } from '../calling/parameters.js';
import type { Builtin } from './builtin.js';
import { effectsWithContext } from './context-effects.js';

export function bindBuiltin(record: Builtin, count: number): Callable {
  const { call } = record;
  return callable(
    count,
    (machine, args) => call(machine, args, null),
    record,
    directBody(record),
    directTypes(record, count),
  );
}

/** For a call whose last argument is the context, to be used if the others need it. */
export function bindWithContext(record: Builtin, count: number): Callable {
  const { call, cost, effects, meteredBody: body } = record;
  const types = record.takesContext ? directTypes(record, count - 1) : [];
  return callable(
    count,
    (machine, args) => call(machine, args.slice(0, -1), args[count - 1]),
    { cost, effects: effectsWithContext(effects, count) },
    count === 2 ? (machine, a) => body(machine, a) : (machine, a, b) => body(machine, a, b),
    types.length > 0 ? [...types, ANYTHING] : [],
  );
}

/** Only a first parameter has types for its items, which the VM's quick check cannot see. */
function directBody({ name, signature: [first], meteredBody: body }: Builtin): Body {
  if (first === undefined || first.elementTypes.length === 0) return body;
  const label = `${name}()`;
  return (machine, items, second) =>
    body(machine, fitArray(machine, label, first, items, 0), second);
}

/** The type bits with which this many arguments need no fitting. */
function directTypes({ signature, undefinedArgument }: Builtin, count: number): number[] {
  const isComplete = signature.every((parameter, i) => i < count || parameter.optional);
  if (count === 0 || count > signature.length || signature[0].variadic || !isComplete) return [];
  return signature.slice(0, count).map(({ types, isArray, accepts }) => {
    const takesAnything = !isArray && accepts === ANYTHING && undefinedArgument === 'reaches-body';
    return takesAnything ? accepts : types;
  });
}
