// A signature such as <s-nn?:s> gives each parameter's types, and whether it may be left out.
import { alternatives, quote } from '../../../values/describe.js';
import {
  ARRAY,
  BOOLEAN,
  EXPRESSION,
  HOST,
  NULL,
  NUMBER,
  OBJECT,
  Opaque,
  STRING,
} from '../../../values/types.js';
import { jsonataError } from '../errors.js';

/** The VM's type bits, so that its quick check of arguments can use ours. */
export const FUNCTION = EXPRESSION;
export const NOTHING = HOST;
const SCALAR = NULL | BOOLEAN | NUMBER | STRING;
const JSON_VALUE = SCALAR | ARRAY | OBJECT;
export const ANYTHING = JSON_VALUE | FUNCTION | NOTHING;

const SYMBOLS: Record<string, number | undefined> = {
  b: BOOLEAN,
  n: NUMBER,
  s: STRING,
  l: NULL,
  a: ARRAY,
  o: OBJECT,
  f: FUNCTION,
  u: SCALAR,
  j: JSON_VALUE,
  x: JSON_VALUE | FUNCTION,
};

const TYPE_NAMES = [
  [STRING, 'string'],
  [NUMBER, 'number'],
  [BOOLEAN, 'boolean'],
  [OBJECT, 'object'],
  [ARRAY, 'array'],
  [FUNCTION, 'function'],
  [NULL, 'null'],
] as const;

export interface Parameter {
  /** The types as written. */
  readonly types: number;
  /** Those, and undefined for any but a function. An array parameter takes a lone item too. */
  readonly accepts: number;
  readonly isArray: boolean;
  /** The types of an array's items, if the signature gives them. */
  itemTypes: number | undefined;
  isOptional: boolean;
  takesContext: boolean;
  repeats: boolean;
}

export interface Signature {
  readonly parameters: readonly Parameter[];
  readonly returns: Parameter | undefined;
}

export function typeOf(value: unknown): number {
  if (typeof value === 'string') return STRING;
  if (typeof value === 'number') return NUMBER;
  if (typeof value === 'boolean') return BOOLEAN;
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

export function parseSignature(text: string): Signature {
  const refuse = (code: string, reason: string): never => {
    throw jsonataError(code, `The signature ${quote(text)} ${reason}`);
  };
  const parameters: Parameter[] = [];
  const results: Parameter[] = [];
  let list = parameters;
  for (let i = 1; i < text.length; i++) {
    const character = text[i];
    const last = list.at(-1);
    if (character === ':') {
      list = results;
    } else if (character === '(') {
      const choice = text.slice(i + 1, endOfBracket(text, i, ')'));
      if (choice.includes('<')) refuse('S0402', 'has a type with <…> inside a choice of types');
      list.push(parameterOf(typesOf(choice), false));
      i += choice.length + 1;
    } else if (character === '<') {
      if (!last?.isArray && last?.types !== FUNCTION)
        return refuse('S0401', 'has <…> after a type other than a or f');
      const inner = text.slice(i + 1, endOfBracket(text, i, '>'));
      if (last.isArray) last.itemTypes = typesOf(inner.split('<', 1)[0]);
      i += inner.length + 1;
    } else if ('?-+'.includes(character)) {
      if (last === undefined) return refuse('S0401', `has no type before its ${character}`);
      last.isOptional ||= character !== '+';
      last.takesContext ||= character === '-';
      last.repeats ||= character === '+';
    } else if (SYMBOLS[character] !== undefined) {
      list.push(parameterOf(typesOf(character), character === 'a'));
    }
  }
  return { parameters, returns: results[0] };
}

function parameterOf(types: number, isArray: boolean): Parameter {
  return {
    types,
    accepts: isArray ? ANYTHING : types === FUNCTION ? types : types | NOTHING,
    isArray,
    itemTypes: undefined,
    isOptional: false,
    takesContext: false,
    repeats: false,
  };
}

function typesOf(symbols: string): number {
  let types = 0;
  for (const symbol of symbols) types |= SYMBOLS[symbol] ?? 0;
  return types;
}

function endOfBracket(text: string, start: number, closer: string): number {
  let depth = 0;
  for (let i = start; i < text.length; i++) {
    if (text[i] === text[start]) depth++;
    else if (text[i] === closer && --depth === 0) return i;
  }
  return text.length;
}
