// Checks and coerces a custom function's arguments. An argument of a listed type is passed as it
// is, host fields included; any other is coerced if it can become just one of the listed types.
import { asNumber, asText, isTruthy } from '../../languages/json-formula/coercion.js';
import { eachLeaf } from '../../languages/json-formula/editions/leaves.js';
import { alternatives, describe } from '../../values/describe.js';
import { invalidOption, invalidType } from '../../values/errors.js';
import { asList } from '../../values/lists.js';
import { isList, typeName, unwrap, type List, type TypeName } from '../../values/types.js';
import type { Machine } from '../../vm/machine.js';
import { checkCount } from '../arity.js';
import { dataTypes, type CustomParameter } from './types.js';

const {
  TYPE_NUMBER: NUMBER,
  TYPE_ANY: ANY,
  TYPE_STRING: STRING,
  TYPE_ARRAY: ARRAY,
  TYPE_OBJECT: OBJECT,
  TYPE_BOOLEAN: BOOLEAN,
  TYPE_EXPREF: EXPRESSION,
  TYPE_NULL: NULL,
  TYPE_ARRAY_NUMBER: NUMBERS,
  TYPE_ARRAY_STRING: STRINGS,
  TYPE_ARRAY_ARRAY: ARRAYS,
  TYPE_EMPTY_ARRAY: EMPTY,
} = dataTypes;

const BY_NAME: Record<TypeName, number> = {
  null: NULL,
  boolean: BOOLEAN,
  number: NUMBER,
  string: STRING,
  array: ARRAY,
  object: OBJECT,
  expression: EXPRESSION,
};

const TYPES: Record<number, { phrase: string; becomes: readonly number[] }> = {
  [ANY]: { phrase: 'a JSON value', becomes: [] },
  [NULL]: { phrase: 'null', becomes: [NUMBER, STRING, BOOLEAN] },
  [BOOLEAN]: { phrase: 'a boolean', becomes: [NUMBER, STRING, ARRAY] },
  [NUMBER]: { phrase: 'a number', becomes: [STRING, BOOLEAN, ARRAY, NUMBERS] },
  [STRING]: { phrase: 'a string', becomes: [NUMBER, BOOLEAN, ARRAY, STRINGS] },
  [OBJECT]: { phrase: 'an object', becomes: [BOOLEAN] },
  [EXPRESSION]: { phrase: 'an expression reference (&…)', becomes: [] },
  [ARRAY]: { phrase: 'an array', becomes: [BOOLEAN, NUMBERS, STRINGS] },
  [NUMBERS]: { phrase: 'an array of numbers', becomes: [BOOLEAN, STRINGS] },
  [STRINGS]: { phrase: 'an array of strings', becomes: [BOOLEAN, NUMBERS] },
  [ARRAYS]: { phrase: 'an array of arrays', becomes: [BOOLEAN] },
  [EMPTY]: { phrase: 'an empty array', becomes: [BOOLEAN] },
};

/** Changes `args` in place. */
export function fitArguments(
  name: string,
  signature: readonly CustomParameter[],
  args: unknown[],
  machine: Machine,
): void {
  checkArity(name, signature, args.length);
  for (let i = 0; i < args.length; i++) {
    const types = signature[Math.min(i, signature.length - 1)]?.types;
    if (!Array.isArray(types))
      throw invalidOption(`Each parameter of the custom function ${name}() must list its types`);
    const fitted = fit(args[i] ?? null, types, machine);
    if (fitted === undefined) {
      const expected = alternatives(types.map((type) => TYPES[type]?.phrase ?? `the type ${type}`));
      throw invalidType(
        `${name}() expected ${expected ?? 'nothing'} for argument ${i + 1}, but found ${describe(args[i])}`,
      );
    }
    args[i] = fitted;
  }
}

function checkArity(name: string, signature: readonly CustomParameter[], count: number): void {
  const last: CustomParameter | undefined = signature[signature.length - 1];
  let least = 0;
  for (const parameter of signature) if (!parameter?.optional) least++;
  // A variadic parameter's own flag decides for all before it.
  if (last?.variadic) least = last.optional ? 0 : signature.length;
  const most = last?.variadic ? Infinity : signature.length;
  checkCount(name, least, most, count);
}

function fit(argument: unknown, types: readonly number[], machine: Machine): unknown {
  // Most arguments are numbers or strings, where their own type is due.
  if (typeof argument === 'number' && types[0] === NUMBER) return argument;
  if (typeof argument === 'string' && types[0] === STRING) return argument;
  const value = unwrap(argument);
  const broadType = BY_NAME[typeName(value)];
  if (types.includes(broadType) || (broadType !== EXPRESSION && types.includes(ANY)))
    return argument;
  const type = isList(value) ? arrayType(value, machine) : broadType;
  if (types.includes(type)) return argument;
  if (type === EMPTY && [NUMBERS, STRINGS, ARRAYS].some((list) => types.includes(list)))
    return argument;
  const targets = TYPES[type].becomes.filter((target) => types.includes(target));
  return targets.length === 1 ? convert(value, targets[0], machine) : undefined;
}

function arrayType(list: List, machine: Machine): number {
  if (list.length === 0) return EMPTY;
  const leafTypes = new Set<string>();
  eachLeaf(list, machine, (leaf) => leafTypes.add(typeName(leaf)));
  const isAll = (type: string): boolean => leafTypes.size === Number(leafTypes.has(type));
  if (isAll('number')) return NUMBERS;
  if (isAll('string')) return STRINGS;
  return list.every(asList) ? ARRAYS : ARRAY;
}

function convert(value: unknown, target: number, machine: Machine, depth = 0): unknown {
  if (target === NUMBER) return asNumber(value, machine, true);
  if (target === STRING) return asText(value, machine);
  if (target === BOOLEAN) return isTruthy(value, machine);
  machine.buildList(isList(value) ? value.length : 1);
  if (!isList(value)) return [value];
  const below = machine.descend(depth);
  const scalar = target === NUMBERS ? NUMBER : STRING;
  const converted = Array.from(value, unwrap).map((element) =>
    convert(element, isList(element) ? target : scalar, machine, below),
  );
  return converted.includes(undefined) ? undefined : converted;
}
