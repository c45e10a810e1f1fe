// Turns a record into a Callable: the argument checks that all functions share.
import { describe } from '../values/describe.js';
import { FormulaError, invalidType } from '../values/errors.js';
import { sublist } from '../values/lists.js';
import {
  ARRAY,
  BIGINT,
  HOST,
  isList,
  NUMBER,
  OBJECT,
  typeBit,
  unwrap,
  type List,
} from '../values/types.js';
import type { Body, Callable } from '../vm/contracts.js';
import { GIVES_SCALAR, WORST } from '../vm/effects.js';
import type { Machine } from '../vm/machine.js';
import { costOfCall, metered } from './costs.js';
import { parseParameters, type Parameter } from './parameters.js';
import type { Declarations, FunctionRecord } from './records.js';

/** A language's last chance to make an unwrapped argument fit. Undefined means that it cannot. */
export type Coercion = (value: unknown, parameter: Parameter, machine: Machine) => unknown;

export type Binder = (record: FunctionRecord, argumentCount: number) => Callable;

const CALL_WORK = 6;
const parsed = new WeakMap<FunctionRecord, Parameter[]>();

export function parametersOf(record: FunctionRecord): Parameter[] {
  let parameters = parsed.get(record);
  if (parameters === undefined)
    parsed.set(record, (parameters = parseParameters(record.name, record.parameters)));
  return parameters;
}

export function bind(record: FunctionRecord, argumentCount: number, coerce?: Coercion): Callable {
  if (arityFault(record, argumentCount) !== undefined) {
    return raising(argumentCount, () => arityError(record, argumentCount) as FormulaError);
  }
  const body = metered(record);
  const parameters = parametersOf(record);
  const last = parameters.length - 1;
  const isVariadic = parameters[last]?.variadic === true;
  const apply: Callable['apply'] = (machine, args) => {
    for (let i = 0; i < args.length; i++) {
      const parameter = parameters[Math.min(i, last)];
      if ((typeBit(args[i]) & parameter.types) === 0 && !isTypedList(args[i], parameter, machine))
        args[i] = conform(args[i], parameter, record, machine, coerce);
    }
    if (!isVariadic) return body(machine, ...args);
    return last === 0
      ? body(machine, args)
      : body(machine, ...parameters.map((_, i) => (i < last ? args[i] : args.slice(last))));
  };
  if (isVariadic) return callable(argumentCount, apply, record, body, []);
  const direct = parameters.map(
    ({ types, elementTypes }) => types | (elementTypes.length > 0 ? ARRAY : 0),
  );
  const hasTypedList = parameters.some(({ elementTypes }) => elementTypes.length > 0);
  const checking = hasTypedList ? checkingElements(body, apply, parameters, argumentCount) : body;
  return callable(argumentCount, apply, record, checking, direct);
}

/** The VM's quick check sees that an argument is an array, but not what is in it. */
function checkingElements(
  body: Body,
  apply: Callable['apply'],
  [first, second, third]: readonly Parameter[],
  argumentCount: number,
): Body {
  const suits = (value: unknown, parameter: Parameter, machine: Machine): boolean =>
    !isList(value) || (parameter.types & ARRAY) !== 0 || isTypedList(value, parameter, machine);
  return (machine, a, b, c) => {
    if (!(suits(a, first, machine) && suits(b, second, machine) && suits(c, third, machine)))
      return apply(machine, [a, b, c].slice(0, argumentCount));
    // A host's function can tell an argument that is left out from one that is undefined.
    if (argumentCount === 1) return body(machine, a);
    return argumentCount === 2 ? body(machine, a, b) : body(machine, a, b, c);
  };
}

/** Every Callable is made here, so that they all have one shape for V8. */
export function callable(
  argumentCount: number,
  apply: Callable['apply'],
  { cost, effects = WORST, borrows = false }: Declarations,
  body: Callable['body'] = (machine, ...args) => apply(machine, args),
  [first = 0, second = 0, third = 0]: readonly number[] = [],
): Callable {
  return {
    argumentCount,
    first,
    second,
    third,
    body,
    apply,
    cost: CALL_WORK + costOfCall(cost),
    effects,
    borrows,
  };
}

export function raising(argumentCount: number, error: () => FormulaError): Callable {
  const raise = (): never => {
    throw error();
  };
  return callable(argumentCount, raise, { effects: { ...GIVES_SCALAR, pure: false } });
}

export function arityError(
  record: FunctionRecord,
  argumentCount: number,
): FormulaError | undefined {
  const expected = arityFault(record, argumentCount);
  if (expected === undefined) return undefined;
  return new FormulaError(
    'FunctionError',
    'invalid-arity',
    `${record.name}() takes ${expected}, but was given ${argumentCount}`,
  );
}

function arityFault(record: FunctionRecord, argumentCount: number): string | undefined {
  const parameters = parametersOf(record);
  const least = parameters.filter(({ optional }) => !optional).length;
  const most = parameters.at(-1)?.variadic ? Infinity : parameters.length;
  if (argumentCount >= least && argumentCount <= most) return undefined;
  if (most === Infinity) return `at least ${least} argument${least === 1 ? '' : 's'}`;
  return least === most
    ? `${least} argument${least === 1 ? '' : 's'}`
    : `${least} to ${most} arguments`;
}

function conform(
  argument: unknown,
  parameter: Parameter,
  record: FunctionRecord,
  machine: Machine,
  coerce?: Coercion,
): unknown {
  const value = withDoubles(unwrap(argument), parameter, machine);
  machine.charge(6);
  const type = typeBit(value);
  // What is still a host object after unwrapping stands for itself.
  if (((type === HOST ? OBJECT : type) & parameter.types) !== 0) return value;
  if (value !== argument && isTypedList(value, parameter, machine)) return value;
  const coerced = coerce?.(value, parameter, machine);
  if (coerced !== undefined) return coerced;
  const isWrongList = type === ARRAY && parameter.elementTypes.length > 0;
  const found = isWrongList
    ? `an array with ${describe(oddElement(value as List, parameter))}`
    : describe(value);
  throw argumentError(
    record.name.replace(/^%|\..*/g, ''),
    parameter.name,
    parameter.expectation,
    found,
  );
}

/** A parameter that takes numbers, but not BigInts, gets the nearest doubles. */
function withDoubles(
  value: unknown,
  { types, elementTypes }: Parameter,
  machine: Machine,
): unknown {
  if (typeof value === 'bigint')
    return (types & NUMBER) !== 0 && (types & BIGINT) === 0 ? Number(value) : value;
  if (!isList(value) || !elementTypes.includes(NUMBER) || hasOnly(value, ~(BIGINT | HOST), machine))
    return value;
  const elements = sublist(value, machine);
  for (let i = 0; i < elements.length; i++) {
    const element = unwrap(elements[i]);
    elements[i] = typeof element === 'bigint' ? Number(element) : element;
  }
  return elements;
}

export function argumentError(
  functionName: string,
  parameter: string,
  expected: string,
  found: string,
): FormulaError {
  return invalidType(
    `${functionName}() expected ${expected} for "${parameter}", but found ${found}`,
  );
}

function isTypedList(value: unknown, { elementTypes }: Parameter, machine: Machine): boolean {
  if (!isList(value)) return false;
  for (let i = 0; i < elementTypes.length; i++)
    if (hasOnly(value, elementTypes[i], machine)) return true;
  return false;
}

export function hasOnly(list: List, types: number, machine: Machine): boolean {
  machine.charge(list.length);
  for (let i = 0; i < list.length; i++) if ((typeBit(list[i]) & types) === 0) return false;
  return true;
}

/** The element to blame: one of another type than the first, and by choice not numeric text. */
function oddElement(list: List, { elementTypes }: Parameter): unknown {
  const wanted = elementTypes.find((types) => types & typeBit(unwrap(list[0]))) ?? elementTypes[0];
  const odd = list.filter((element) => (typeBit(unwrap(element)) & wanted) === 0).map(unwrap);
  return (
    odd.find((element) =>
      typeof element === 'object' ? element !== null : Number.isNaN(Number(element)),
    ) ?? odd[0]
  );
}
