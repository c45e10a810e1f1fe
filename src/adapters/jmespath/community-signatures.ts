// Checks a custom function's arguments against its signature. Nothing is coerced.
import { alternatives, describe } from '../../values/describe.js';
import { invalidType } from '../../values/errors.js';
import { isList, typeName, type List } from '../../values/types.js';
import { checkCount } from '../arity.js';
import type { InputSignature } from './community-types.js';

/** By the numbers of the TYPE_ constants. */
const TYPES = [
  'number', 'any', 'string', 'array', 'object', 'boolean', 'expression', 'null',
  'number[]', 'string[]', 'object[]', 'array[]',
]; // prettier-ignore

function hasType(value: unknown, type: number): boolean {
  const name = TYPES[type];
  if (!name?.endsWith('[]'))
    return (
      name === 'any' || name === (typeof value === 'function' ? 'expression' : typeName(value))
    );
  const elementType = name.slice(0, -2);
  return isList(value) && value.every((element) => typeName(element) === elementType);
}

export function checkType(subject: string, value: unknown, types: readonly number[]): void {
  if (types.length === 0 || types.some((type) => hasType(value, type))) return;
  const expected = alternatives(types.map((type) => TYPES[type] ?? `the type ${type}`));
  const found = typeof value === 'function' ? 'an expression reference' : describe(value);
  throw invalidType(`${subject} must be ${expected}, but is ${found}`);
}

/** As in the package, only the first argument of a variadic parameter is checked. */
export function checkArguments(
  name: string,
  signature: readonly InputSignature[],
  args: List,
): void {
  const least = signature.filter(({ optional }) => !optional).length;
  checkCount(name, least, signature.at(-1)?.variadic ? Infinity : signature.length, args.length);
  for (let i = 0; i < args.length && i < signature.length; i++)
    checkType(`Argument ${i + 1} of ${name}()`, args[i], signature[i].types);
}

/** What is wrong with a signature, if anything. */
export function faultOf(signature: readonly InputSignature[]): string | undefined {
  if (!isList(signature) || !signature.every((parameter) => isList(parameter?.types)))
    return 'must be an array of parameters, each with an array of types';
  const isEarlyVariadic = signature.slice(0, -1).some(({ variadic }) => variadic);
  return isEarlyVariadic ? 'may have a variadic parameter only at its end' : undefined;
}
