// Parameters are written as in TypeScript: 'text: string', 'count?: integer',
// 'subject: string|array', 'prices: number[]', '...values: any'.
import { alternatives, quote } from '../values/describe.js';
import { invalidOption } from '../values/errors.js';
import {
  ANY,
  ARRAY,
  BOOLEAN,
  EXPRESSION,
  HOST,
  INTEGER,
  NULL,
  NUMBER,
  NUMERIC,
  OBJECT,
  STRING,
} from '../values/types.js';

export interface Parameter {
  readonly name: string;
  readonly optional: boolean;
  /** Takes all further arguments: one or more, or any number if it is optional too. */
  readonly variadic: boolean;
  /** The type bits that it takes as they are. */
  readonly types: number;
  /** For `number[]` and `string[]`: the types of which an array's elements must all have one. */
  readonly elementTypes: readonly number[];
  /** For messages: "a string or an array". */
  readonly expectation: string;
}

/** The types that parameters can name. One that ends in [] gives the bits of its elements. */
export type Vocabulary = ReadonlyMap<string, readonly [bits: number, phrase: string]>;

export const TYPES: Vocabulary = new Map([
  ['any', [ANY, 'a JSON value']],
  ['null', [NULL, 'null']],
  ['boolean', [BOOLEAN, 'a boolean']],
  ['integer', [INTEGER, 'an integer']],
  ['number', [NUMBER, 'a number']],
  // A `number` gets the nearest double to a BigInt, and a `numeric` the BigInt itself.
  ['numeric', [NUMERIC, 'a number']],
  ['string', [STRING, 'a string']],
  ['array', [ARRAY, 'an array']],
  ['object', [OBJECT, 'an object']],
  ['expression', [EXPRESSION, 'an expression reference (&…)']],
  ['number[]', [NUMBER, 'an array of numbers']],
  ['numeric[]', [NUMERIC, 'an array of numbers']],
  ['string[]', [STRING, 'an array of strings']],
  // A host's field object, left wrapped so that its hidden properties can be read.
  ['field', [HOST, '']],
]);

export function parseParameters(
  functionName: string,
  notations: readonly string[],
  vocabulary = TYPES,
): Parameter[] {
  const refuse = (notation: string, reason: string): never => {
    throw invalidOption(`The parameter ${quote(String(notation))} of ${functionName}() ${reason}`);
  };
  let optionalSeen = false;
  return notations.map((notation, position) => {
    const [, dots, name, question, union] =
      /^(\.\.\.)?(\w+)(\?)?: *(.+)$/.exec(notation) ??
      refuse(notation, 'should read like "amount: number"');
    if (dots && position < notations.length - 1)
      refuse(notation, 'is variadic, and so must come last');
    if (optionalSeen && !question)
      refuse(notation, 'follows an optional one, and so must be optional');
    optionalSeen = Boolean(question);
    let types = 0;
    const elementTypes = [];
    const phrases = [];
    for (const type of union.split('|').map((part) => part.trim())) {
      const [bits, phrase] =
        vocabulary.get(type) ?? refuse(notation, `has the unknown type ${quote(type)}`);
      if (type.endsWith('[]')) elementTypes.push(bits);
      else types |= bits;
      if (phrase) phrases.push(phrase);
    }
    return {
      name,
      optional: optionalSeen,
      variadic: Boolean(dots),
      types,
      elementTypes,
      expectation: alternatives(phrases),
    };
  });
}

/** The TypeScript type of an argument, given the type that each name in the notation stands for. */
export type ArgumentType<Union extends string, Types> = Union extends `${infer First}|${infer Rest}`
  ? ArgumentType<First, Types> | ArgumentType<Rest, Types>
  : Union extends ` ${infer Trimmed}` | `${infer Trimmed} `
    ? ArgumentType<Trimmed, Types>
    : Union extends keyof Types
      ? Types[Union]
      : never;

/** The TypeScript parameters for a list of notations. A variadic one is spread, or is one array. */
export type Arguments<Notations, Types, Spread extends boolean> = Notations extends readonly [
  infer First,
  ...infer Rest,
]
  ? First extends `...${string}:${infer Union}`
    ? Spread extends true
      ? ArgumentType<Union, Types>[]
      : [ArgumentType<Union, Types>[]]
    : First extends `${string}?:${infer Union}`
      ? [ArgumentType<Union, Types>?, ...Arguments<Rest, Types, Spread>]
      : First extends `${string}:${infer Union}`
        ? [ArgumentType<Union, Types>, ...Arguments<Rest, Types, Spread>]
        : never
  : [];

export interface ScalarTypes {
  null: null;
  boolean: boolean;
  integer: number;
  number: number;
  numeric: number | bigint;
  string: string;
  'number[]': readonly number[];
  'numeric[]': readonly (number | bigint)[];
  'string[]': readonly string[];
}
