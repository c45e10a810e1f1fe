import { jsonConstant } from '../../../compiler/exact-literals.js';
import { extend, type Node, type Step } from '../../../compiler/tree.js';
import type { Operator, Relation } from '../../../values/operators.js';
import { lowerPipe } from './calls.js';
import { shared } from './nodes.js';
import type { Expression, Operation, Syntax } from './syntax.js';
import type { Translator } from './translator.js';

const RELATIONS: Record<string, Relation | undefined> = {
  '=': '==',
  '!=': '!=',
  '<': '<',
  '<=': '<=',
  '>': '>',
  '>=': '>=',
};
/** A loop in place of `~> $map(…)` nests the chain one level deeper. */
const MOST_INLINED_LINKS = 16;

export function lowerOperations(t: Translator, { first, rest }: Syntax<'operations'>): Node {
  let node = t.lower(first);
  rest.forEach((operation, i) => {
    node =
      operation.operator === '~>'
        ? lowerPipe(t, node, operation, i < MOST_INLINED_LINKS)
        : extend(node, [stepOf(t, operation)]);
  });
  return node;
}

function stepOf(t: Translator, { operator, right, span }: Operation): Step {
  if (operator === 'in')
    return {
      kind: 'call',
      name: '%in',
      args: [literalList(right) ?? t.lower(right)],
      mode: 'plain',
      span,
    };
  const relation = RELATIONS[operator];
  if (relation === undefined)
    return { kind: 'operator', operator: operator as Operator, right: t.lower(right), span };
  const isBoolean = relation === '==' || relation === '!=';
  return { kind: 'compare', relation, right: t.lower(right), isBoolean, span };
}

function literalList(expression: Expression): Node | undefined {
  if (expression.kind !== 'array') return undefined;
  const literals = expression.items.filter((item) => item.kind === 'literal');
  if (literals.length < expression.items.length) return undefined;
  const values = literals.map(({ value }) => value);
  if (literals.every(({ digits }) => digits === undefined)) return shared(values);
  const texts = literals.map(({ value, digits }) => digits ?? JSON.stringify(value));
  return jsonConstant(values, `[${texts.join()}]`, expression.span);
}
