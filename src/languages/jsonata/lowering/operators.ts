import { extend, type Node, type Step } from '../../../compiler/tree.js';
import type { Operator, Relation } from '../../../values/operators.js';
import { lowerPipe } from './calls.js';
import { pass, shared } from './nodes.js';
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
  const values = expression.items.flatMap((item) => (item.kind === 'literal' ? [item.value] : []));
  return values.length === expression.items.length ? shared(values) : undefined;
}

/** An expression of which only the truth matters, so that `and` and `or` can be bare jumps. */
export function lowerTest(t: Translator, expression: Expression): Node {
  const { kind, span } = expression;
  if (kind === 'and' || kind === 'or') {
    const operands = expression.operands.map((operand) => lowerTest(t, operand));
    return { kind: 'logical', operator: kind === 'and' ? '&&' : '||', operands, span };
  }
  if (kind === 'operations' && expression.rest.length === 1) {
    // `text ~> /a/` need not build a match.
    const [{ operator, right }] = expression.rest;
    if (operator === '~>' && right.kind === 'regex')
      return pass(t.lower(expression.first), '%matches', span, right.literal);
  }
  if (kind !== 'block' || expression.statements.length !== 1) return t.lower(expression);
  return t.scoped(expression.statements, new Map(), () => lowerTest(t, expression.statements[0]));
}
