// What can be told of a value's type from the source alone. It spares paths and predicates work.
import { ARRAY, BOOLEAN, NUMBER, OBJECT, STRING } from '../../../values/types.js';
import { ANYTHING, FUNCTION, typeOf, VOCABULARY } from '../calling/parameters.js';
import { childrenOf, type Expression, type Operation } from './syntax.js';
import type { Translator } from './translator.js';

const ARITHMETIC = new Set(['+', '-', '*', '/', '%']);

/** A predicate that cannot be an index, nor an array of them. */
export function isTest(t: Translator, predicate: Expression): boolean {
  return (possibleTypes(t, predicate) & (NUMBER | ARRAY)) === 0;
}

export function mayBeArray(t: Translator, expression: Expression): boolean {
  return (possibleTypes(t, expression) & ARRAY) !== 0;
}

/** Type bits. Any expression may also be undefined. */
export function possibleTypes(t: Translator, expression: Expression): number {
  switch (expression.kind) {
    case 'literal':
      return typeOf(expression.value);
    case 'negation':
      return NUMBER;
    case 'and':
    case 'or':
      return BOOLEAN;
    case 'object':
      return OBJECT;
    case 'regex':
    case 'lambda':
    case 'transform':
      return FUNCTION;
    case 'operations':
      return typesOfOperation(t, expression.rest[expression.rest.length - 1]);
    case 'conditional':
      return childrenOf(expression)
        .slice(1)
        .reduce((types, branch) => types | possibleTypes(t, branch), 0);
    case 'block': {
      // Further statements could give a built-in's name another meaning.
      const [only, second] = expression.statements;
      return only && !second && !assigns(only) ? possibleTypes(t, only) : ANYTHING;
    }
    case 'call':
      return typesOfCall(t, expression.callee, expression.args);
    default:
      return ANYTHING;
  }
}

function typesOfOperation(t: Translator, { operator, right }: Operation): number {
  if (operator !== '~>')
    return ARITHMETIC.has(operator) ? NUMBER : operator === '&' ? STRING : BOOLEAN;
  if (right.kind === 'regex') return OBJECT | FUNCTION;
  return right.kind === 'call' ? typesOfCall(t, right.callee, right.args) : ANYTHING;
}

function typesOfCall(t: Translator, callee: Expression, args: readonly unknown[]): number {
  if (args.includes(undefined)) return FUNCTION;
  const record = callee.kind === 'variable' ? t.builtin(callee.name) : undefined;
  if (record === undefined || record.givesSequence) return ANYTHING;
  // A function that is said to give an array may give a lone item.
  const types = record.returns.endsWith('[]')
    ? ARRAY
    : (VOCABULARY.get(record.returns)?.[0] ?? ARRAY);
  return types & ARRAY ? ANYTHING : types;
}

function assigns(expression: Expression): boolean {
  if (expression.kind === 'block' || expression.kind === 'lambda') return false;
  return expression.kind === 'assignment' || childrenOf(expression).some(assigns);
}
