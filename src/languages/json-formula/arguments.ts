// How an argument of the wrong type is made to fit its parameter.
import { hasOnly, type Coercion } from '../../library/binding.js';
import type { Parameter } from '../../library/parameters.js';
import { reserve } from '../../values/lists.js';
import {
  ARRAY,
  BOOLEAN,
  FRACTION,
  HOST,
  INTEGER,
  isList,
  NUMBER,
  NUMERIC,
  OBJECT,
  Opaque,
  STRING,
  typeBit,
  unwrap,
  type List,
} from '../../values/types.js';
import type { Machine } from '../../vm/machine.js';
import { asArray, asNumber, asText, isTruthy } from './coercion.js';

/** Of the types that a parameter lists, those that a value of `type` may become. It needs just one. */
export type Targets = (listed: number, type: number, parameter: Parameter) => number;

export function coercionBy(targets: Targets): Coercion {
  return (value, parameter, machine) => {
    const { types, elementTypes } = parameter;
    if (typeof value === 'number' && (types & INTEGER) !== 0)
      return convert(value, INTEGER, machine);
    if (isList(value) && elementTypes.length > 0) return convertElements(value, parameter, machine);
    const listed = (types & ~HOST) | (elementTypes.length > 0 ? ARRAY : 0);
    const converted = convert(value, targets(listed, typeBit(value), parameter), machine);
    return isList(converted) && (types & ARRAY) === 0
      ? convertElements(converted, parameter, machine)
      : converted;
  };
}

function convert(value: unknown, target: number, machine: Machine): unknown {
  if (value instanceof Opaque) return undefined;
  switch (target) {
    case NUMERIC:
      return typeof value === 'bigint' ? value : asNumber(value, machine, true);
    case NUMBER:
    case INTEGER: {
      const number = asNumber(value, machine, true);
      if (number === undefined || (target & FRACTION) !== 0) return number;
      return Number.isFinite(number) ? Math.trunc(number) + 0 : undefined;
    }
    case STRING:
      return asText(value, machine);
    case BOOLEAN:
      return isTruthy(value, machine);
    case ARRAY:
      return asArray(value, machine);
    case OBJECT:
      return value === null ? {} : undefined;
    default:
      return undefined;
  }
}

function convertElements(
  list: List,
  { elementTypes }: Parameter,
  machine: Machine,
): List | undefined {
  const [wanted] = elementTypes;
  const elements = reserve(list.length, machine, 5);
  for (let i = 0; i < list.length; i++) {
    const element = unwrap(list[i]);
    const converted = elementTypes.length === 1 ? convert(element, wanted, machine) : element;
    if (converted === undefined) return undefined;
    elements[i] = converted;
  }
  return elementTypes.length === 1 ||
    elementTypes.some((types) => hasOnly(elements, types, machine))
    ? elements
    : undefined;
}
