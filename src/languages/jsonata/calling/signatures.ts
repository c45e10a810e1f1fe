// A signature such as <s-nn?:s> is how JSONata's users write parameters, for a lambda or a host's function.
import { quote } from '../../../values/describe.js';
import { ARRAY, BOOLEAN, NULL, NUMERIC, OBJECT, STRING } from '../../../values/types.js';
import { jsonataError } from '../errors.js';
import { expectation, FUNCTION, JSON_VALUE, loosen, type Parameter } from './parameters.js';

const SYMBOLS: Record<string, number | undefined> = {
  b: BOOLEAN,
  n: NUMERIC,
  s: STRING,
  l: NULL,
  a: ARRAY,
  o: OBJECT,
  f: FUNCTION,
  u: NULL | BOOLEAN | NUMERIC | STRING,
  j: JSON_VALUE,
  x: JSON_VALUE | FUNCTION,
};

/** A type, with what follows it. */
interface Term {
  readonly types: number;
  readonly isArray: boolean;
  elementTypes: number[];
  modifiers: string;
}

const expectations = new Map<number, string>();

/** The type of the result, after the colon, is read but never checked. */
export function parseSignature(text: string): Parameter[] {
  const refuse = (code: string, reason: string): never => {
    throw jsonataError(code, `The signature ${quote(text)} ${reason}`);
  };
  const parameters: Term[] = [];
  const results: Term[] = [];
  let terms = parameters;
  for (let i = 1; i < text.length; i++) {
    const character = text[i];
    const last = terms.at(-1);
    if (character === ':') {
      terms = results;
    } else if (character === '(') {
      const choice = text.slice(i + 1, endOfBracket(text, i, ')'));
      if (choice.includes('<')) refuse('S0402', 'has a type with <…> inside a choice of types');
      terms.push(termOf(choice, false));
      i += choice.length + 1;
    } else if (character === '<') {
      if (!last?.isArray && last?.types !== FUNCTION)
        return refuse('S0401', 'has <…> after a type other than a or f');
      const inner = text.slice(i + 1, endOfBracket(text, i, '>'));
      if (last.isArray) last.elementTypes = [typesOf(inner.split('<', 1)[0])];
      i += inner.length + 1;
    } else if ('?-+'.includes(character)) {
      if (last === undefined) return refuse('S0401', `has no type before its ${character}`);
      last.modifiers += character;
    } else if (SYMBOLS[character] !== undefined) {
      terms.push(termOf(character, character === 'a'));
    }
  }
  return parameters.map(toParameter);
}

function termOf(symbols: string, isArray: boolean): Term {
  return { types: typesOf(symbols), isArray, elementTypes: [], modifiers: '' };
}

function toParameter({ types, isArray, elementTypes, modifiers }: Term): Parameter {
  // A lambda's signature is read each time that the lambda is made, and there are few sets of types.
  if (!expectations.has(types)) expectations.set(types, expectation(types));
  const common = {
    name: '',
    optional: modifiers.includes('?'),
    variadic: modifiers.includes('+'),
    types,
    elementTypes,
    expectation: expectations.get(types) as string,
  };
  return loosen(common, isArray, modifiers.includes('-'));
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
