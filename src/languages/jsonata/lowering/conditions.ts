import type { Node } from '../../../compiler/tree.js';
import { pass } from './nodes.js';
import type { Expression } from './syntax.js';
import type { Translator } from './translator.js';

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
