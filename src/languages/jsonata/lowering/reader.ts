// From ANTLR's parse tree to our own.
import type { ParseTree } from 'antlr4ng';
import * as tree from '../../../../generated/JsonataParser.js';
import type { Compilation } from '../../../compiler/compilation.js';
import { unquote } from '../../../syntax/escapes.js';
import { spanOf } from '../../../syntax/spans.js';
import { quote } from '../../../values/describe.js';
import { locate, syntaxError } from '../../../values/errors.js';
import { holdsLongInteger } from '../../../values/exact-json.js';
import type { Span } from '../../../values/excerpt.js';
import { parseRegex } from '../regex/literals.js';
import { addFocus, addGrouping, addIndex, addPredicate, addSort, addStep } from './suffixes.js';
import { asPath, type Expression, type Operation, type Pair, type SortTerm } from './syntax.js';

const SYMBOLS = { '*': 'wildcard', '**': 'descendants', '%': 'parent' } as const;

export class Reader {
  constructor(private readonly compilation: Compilation) {}

  /** Operators lean to the left, so a loop and not recursion goes down that side. */
  expression(context: tree.ExpressionContext): Expression {
    const suffixes = [];
    let innermost = context;
    for (
      ;
      innermost.children[0] instanceof tree.ExpressionContext;
      innermost = innermost.children[0]
    )
      suffixes.push(innermost);
    let expression = this.operand(innermost);
    let depth = 0;
    for (const suffix of suffixes.reverse()) {
      const longer = this.suffix(expression, suffix);
      if (longer !== expression) this.compilation.checkNesting(depth++, longer.span);
      expression = longer;
    }
    return expression;
  }

  private whole(context: tree.WholeContext): Expression;
  private whole(context: tree.WholeContext | null | undefined): Expression | undefined;
  private whole(context: tree.WholeContext | null | undefined): Expression | undefined {
    return context ? this.expression(context.expression()) : undefined;
  }

  private suffix(left: Expression, context: tree.ExpressionContext): Expression {
    const [, token, third] = context.children;
    if (context instanceof tree.GroupContext)
      return addGrouping(left, this.pairs(context.object()), firstCharacter(token));
    const span = spanOf(token);
    const operator = token.getText();
    if (context instanceof tree.CallContext) {
      const callee = left.kind === 'path' ? left.steps[0].expression : left;
      const start = callee.kind === 'variable' || callee.kind === 'name' ? callee.span : span;
      const args = this.argumentsOf(context.argumentList());
      return { kind: 'call', callee: left, args, span: { start: start.start, end: span.end } };
    }
    if (context instanceof tree.FilterContext)
      return addPredicate(left, this.whole(context.whole()), span);
    if (context instanceof tree.BindingContext) {
      const name = context.VARIABLE()?.getText().slice(1);
      if (name === undefined)
        throw syntaxError(`Expected a variable after ${operator}`, span, 'S0214');
      return operator === '@' ? addFocus(left, name, span) : addIndex(left, name);
    }
    if (context instanceof tree.SortContext) {
      const terms = context.sortTerm().map((term): SortTerm => ({
        key: this.whole(term.whole()),
        direction: term.start?.text === '>' ? '>' : '<',
      }));
      return addSort(left, { kind: 'sort', terms, span });
    }
    if (context instanceof tree.FallbackContext) {
      const otherwise = this.whole(context.whole());
      return { kind: operator as '?:' | '??', value: left, otherwise, span };
    }
    if (context instanceof tree.ConditionalContext) {
      const [then, otherwise] = context.whole().map((part) => this.whole(part));
      return { kind: 'conditional', condition: left, then, otherwise, span };
    }
    const right = this.expression(third as tree.ExpressionContext);
    if (operator !== ':=') return operate(left, operator, right, span);
    if (left.kind !== 'variable')
      throw syntaxError('Expected a variable on the left of :=', left.span, 'S0212');
    return { kind: 'assignment', name: left.name, value: right, span: spanOf(context) };
  }

  private operand(context: tree.ExpressionContext): Expression {
    const span = firstCharacter(context);
    if (context instanceof tree.NegationContext) {
      const operand = this.expression(context.expression());
      return operand.kind === 'literal' && typeof operand.value === 'number'
        ? {
            kind: 'literal',
            value: 0 - operand.value,
            digits: operand.digits && negated(operand.digits),
            span: spanOf(context),
          }
        : { kind: 'negation', operand, span };
    }
    if (context instanceof tree.BlockContext)
      return { kind: 'block', statements: context.whole().map((part) => this.whole(part)), span };
    if (context instanceof tree.ArrayContext)
      return { kind: 'array', items: context.item().map((item) => this.item(item)), span };
    if (context instanceof tree.ObjectConstructorContext)
      return { kind: 'object', pairs: this.pairs(context.object()), span };
    if (context instanceof tree.LambdaContext) return this.lambda(context);
    if (context instanceof tree.TransformContext) {
      const [location, update, deletions] = context.whole().map((part) => this.whole(part));
      return { kind: 'transform', location, update, deletions, span };
    }
    return context instanceof tree.TemplateContext ? this.template(context) : this.token(context);
  }

  /** `<<a{b}c>>` is `"" & "a" & b & "c"`. */
  private template(context: tree.TemplateContext): Expression {
    const rest = context.children.map((part): Operation => {
      const span = spanOf(part);
      if (part instanceof tree.WholeContext)
        return { operator: '&', right: this.whole(part), span };
      const text = part.getText();
      const inner = text.slice(text[0] === '<' ? 1 : 0, text.endsWith('>') ? -1 : undefined);
      return { operator: '&', right: { kind: 'literal', value: unquote(inner), span }, span };
    });
    const span = firstCharacter(context);
    return { kind: 'operations', first: { kind: 'literal', value: '', span }, rest, span };
  }

  private token(context: tree.ExpressionContext): Expression {
    const span = spanOf(context);
    const text = this.compilation.source.slice(span.start, span.end);
    if (context instanceof tree.FieldContext)
      return asPath({ kind: 'name', name: text[0] === '`' ? text.slice(1, -1) : text, span });
    if (context instanceof tree.ConstantContext) {
      const value = /^["']/.test(text) ? unquote(text) : (JSON.parse(text) as number | boolean);
      if (value === Infinity)
        throw syntaxError(`The number ${quote(text)} is too large`, span, 'S0102');
      const isLong =
        typeof value === 'number' && value > Number.MAX_SAFE_INTEGER && holdsLongInteger(text);
      return { kind: 'literal', value, digits: isLong ? text : undefined, span };
    }
    if (text[0] === '$') return { kind: 'variable', name: text.slice(1), span };
    if (text[0] !== '/') return { kind: SYMBOLS[text as keyof typeof SYMBOLS], span };
    try {
      parseRegex(text);
    } catch (error) {
      throw locate(error, this.compilation.source, span);
    }
    return { kind: 'regex', literal: text, span };
  }

  private item(context: tree.ItemContext): Expression {
    const [from, to] = context.whole().map((part) => this.whole(part));
    return to === undefined ? from : { kind: 'range', from, to, span: spanOf(context.children[1]) };
  }

  private pairs(context: tree.ObjectContext): Pair[] {
    return context.pair().map((pair) => {
      const [key, value] = pair.whole().map((part) => this.whole(part));
      return [key, value];
    });
  }

  private argumentsOf(list: tree.ArgumentListContext | null): (Expression | undefined)[] {
    return list?.argument().map((argument) => this.whole(argument.whole())) ?? [];
  }

  private lambda(context: tree.LambdaContext): Expression {
    const list = context.argumentList();
    const parameters = this.argumentsOf(list).map((parameter, i) => {
      if (parameter?.kind === 'variable') return parameter.name;
      const span = spanOf(list?.argument(i) as ParseTree);
      throw syntaxError(`Expected a variable for parameter ${i + 1}`, span, 'S0208');
    });
    const signature = context.SIGNATURE()?.getText() ?? '';
    const body = this.whole(context.whole());
    return { kind: 'lambda', parameters, signature, body, span: spanOf(context.LAMBDA()) };
  }
}

function operate(left: Expression, operator: string, right: Expression, span: Span): Expression {
  if (operator === '.') return addStep(left, right);
  if (operator === 'and' || operator === 'or') {
    if (left.kind !== operator) return { kind: operator, operands: [left, right], span };
    left.operands.push(right);
  } else {
    const operation = { operator, right, span };
    if (left.kind !== 'operations')
      return { kind: 'operations', first: left, rest: [operation], span };
    left.rest.push(operation);
  }
  return left;
}

function negated(digits: string): string {
  return digits.startsWith('-') ? digits.slice(1) : `-${digits}`;
}

function firstCharacter(context: ParseTree): Span {
  const { start } = spanOf(context);
  return { start, end: start + 1 };
}
