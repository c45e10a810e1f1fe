// Edition 2.0, as a layer over the records and rules of 1.1.
import { bind } from '../../../library/binding.js';
import { byName, type Edition } from '../../../library/library.js';
import { asList } from '../../../values/lists.js';
import type { Operator } from '../../../values/operators.js';
import { ARRAY, BOOLEAN, NULL, NUMBER, OBJECT, STRING, unwrap } from '../../../values/types.js';
import type { Machine } from '../../../vm/machine.js';
import { coercionBy } from '../arguments.js';
import { linkRegistered, registering } from '../functions/register.js';
import { accumulatorPrimitives } from '../functions/accumulators.js';
import { operate } from '../operators.js';
import { SEMANTICS } from '../semantics.js';
import { DEEP_AGGREGATES } from './deep-aggregates.js';
import { checkLeaves, elementwise, ELEMENTWISE } from './elementwise.js';
import { EDITION_1_1, REGISTER_HEADING } from './first.js';
import { REVISED_FUNCTIONS } from './revised-functions.js';

const NAMES = { pattern: /^[_A-Z][\w$]*$/, start: '_ or a capital' };
const SCALAR = NUMBER | STRING | BOOLEAN;

// A parameter of several types coerces too, if the value can become only one of them.
const coerce = coercionBy((listed, type) => {
  if ((type & (ARRAY | OBJECT)) !== 0) return listed & BOOLEAN;
  return listed & (type === NULL ? SCALAR : SCALAR | ARRAY);
});

function operateInSecond(
  left: unknown,
  operator: Operator,
  right: unknown,
  machine: Machine,
  temporary?: unknown,
): unknown {
  if (operator === '~')
    return operate(unwrap(left) ?? [null], operator, unwrap(right) ?? [null], machine);
  if (operator === '&' && (typeof left === 'object' || typeof right === 'object')) {
    // The shorter array is padded with null, and then no longer holds only arrays.
    const excess = (asList(left)?.length ?? 0) - (asList(right)?.length ?? 0);
    checkLeaves('The operator &', excess >= 0 ? left : null, machine);
    checkLeaves('The operator &', excess <= 0 ? right : null, machine);
  }
  return operate(left, operator, right, machine, temporary);
}

const builtins = byName([
  ...EDITION_1_1.builtins.values(),
  ...DEEP_AGGREGATES,
  ...REVISED_FUNCTIONS,
  ...accumulatorPrimitives(operateInSecond),
  registering(REGISTER_HEADING, NAMES, false),
  registering(
    {
      name: 'registerWithParams',
      summary: 'Defines a function whose body reads all its arguments as the array @. Gives {}.',
    },
    NAMES,
    true,
  ),
]);

export const EDITION_2_0: Edition = {
  name: '2.0',
  semantics: { ...SEMANTICS, operate: operateInSecond },
  builtins,
  bind(record, argumentCount) {
    const scalar = bind(record, argumentCount, coerce);
    const isElementwise = ELEMENTWISE.has(record.name) && builtins.get(record.name) === record;
    // A call with the wrong number of arguments has no direct types, and only raises.
    return isElementwise && scalar.first !== 0 ? elementwise(record, scalar) : scalar;
  },
  late: linkRegistered(NAMES),
};
