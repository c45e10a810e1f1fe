// JSONata's parameters are the library's, with its own types and its looser ways to fit them.
import {
  parseParameters,
  TYPES,
  type Parameter as CommonParameter,
  type ScalarTypes,
  type Vocabulary,
} from '../../../library/parameters.js';
import { alternatives } from '../../../values/describe.js';
import {
  ANY,
  ARRAY,
  BIGINT,
  BOOLEAN,
  EXPRESSION,
  HOST,
  NULL,
  NUMBER,
  NUMERIC,
  OBJECT,
  Opaque,
  STRING,
  type Fields,
  type List,
} from '../../../values/types.js';

/** The VM's type bits, so that its quick check of arguments can use ours. */
export const FUNCTION = EXPRESSION;
export const NOTHING = HOST;
export const ANYTHING = ANY | FUNCTION;
export const JSON_VALUE = ANY & ~NOTHING;

export interface Parameter extends CommonParameter {
  /** `types`, a BigInt for any number, and undefined for all but a function. */
  readonly accepts: number;
  /** It takes any value, and makes a lone one into an array. */
  readonly isArray: boolean;
  /** If its argument is left out, it gets the context. */
  readonly takesContext: boolean;
}

export const VOCABULARY: Vocabulary = new Map([
  ...TYPES,
  ['any', [JSON_VALUE | FUNCTION, 'any value']],
  ['json', [JSON_VALUE, 'a JSON value']],
  ['function', [FUNCTION, 'a function']],
  ['object[]', [OBJECT, 'an array of objects']],
]);

/** What a body is given for each name in the vocabulary. */
export interface ArgumentTypes extends ScalarTypes {
  any: unknown;
  json: unknown;
  function: unknown;
  array: List;
  object: Fields;
  'object[]': readonly Fields[];
}

const TYPE_NAMES = [
  [STRING, 'string'],
  [NUMERIC, 'number'],
  [BOOLEAN, 'boolean'],
  [OBJECT, 'object'],
  [ARRAY, 'array'],
  [FUNCTION, 'function'],
  [NULL, 'null'],
] as const;

export function typeOf(value: unknown): number {
  if (typeof value === 'string') return STRING;
  if (typeof value === 'number') return NUMBER;
  if (typeof value === 'boolean') return BOOLEAN;
  if (typeof value === 'bigint') return BIGINT;
  if (typeof value !== 'object') return typeof value === 'function' ? FUNCTION : NOTHING;
  if (value === null) return NULL;
  if (Array.isArray(value)) return ARRAY;
  return value instanceof Opaque ? FUNCTION : OBJECT;
}

export function typeNames(types: number): string[] {
  return TYPE_NAMES.filter(([bits]) => types & bits).map(([, name]) => name);
}

/** "a string or a function" */
export function expectation(types: number): string {
  return alternatives(
    typeNames(types).map((name) =>
      name === 'null' ? name : `${/^[ao]/.test(name) ? 'an' : 'a'} ${name}`,
    ),
  );
}

/** A record's parameters. Only the first can take the context. */
export function readParameters(
  name: string,
  notations: readonly string[],
  takesContext: boolean,
): Parameter[] {
  return parseParameters(name, notations, VOCABULARY).map((common, position) => {
    const isArray = common.types === ARRAY || common.elementTypes.length > 0;
    return loosen(common, isArray, takesContext && position === 0);
  });
}

export function loosen(
  common: CommonParameter,
  isArray: boolean,
  takesContext: boolean,
): Parameter {
  const types = isArray ? ARRAY : common.types;
  const others = (types & NUMBER ? BIGINT : 0) | (types === FUNCTION ? 0 : NOTHING);
  return {
    name: common.name,
    optional: common.optional || takesContext,
    variadic: common.variadic,
    types,
    elementTypes: common.elementTypes,
    expectation: common.expectation,
    accepts: isArray ? ANYTHING : types | others,
    isArray,
    takesContext,
  };
}
