import type { ParserRuleContext, ParseTree } from 'antlr4ng';
import {
  ArrayExpressionContext,
  BinaryContext,
  BracketContext,
  BracketSuffixContext,
  DotSuffixContext,
  FunctionExpressionContext,
  IdentifierContext,
  LiteralContext,
  ObjectExpressionContext,
  ParenContext,
  UnaryContext,
  WildcardContext,
  type BracketExpressionContext,
  type ExpressionContext,
  type SignedIntContext,
} from '../../../../generated/JsonFormulaParser.js';
import type { Compilation } from '../../../compiler/compilation.js';
import type { Lowering } from '../../../compiler/compile.js';
import {
  nestProjections,
  parseIndex,
  type Link,
  type ProjectionRules,
} from '../../../compiler/projections.js';
import { CURRENT, extend, logical, type Node } from '../../../compiler/tree.js';
import { unquote } from '../../../syntax/escapes.js';
import { spanOf } from '../../../syntax/spans.js';
import type { Operator, Relation } from '../../../values/operators.js';
import { lowerCall } from './calls.js';
import { lowerLiteral } from './literals.js';
import { parse } from './parser.js';
import { Warner } from './warnings.js';

const SPELLINGS: Partial<Record<string, Relation>> = { '=': '==', '<>': '!=' };

export function jsonFormulaLowering(reach: ProjectionRules['reach']): Lowering {
  return (compilation) => new Lowerer(compilation, { reach, dropsMissing: false }).formula();
}

class Lowerer {
  private readonly warner: Warner;

  constructor(
    private readonly compilation: Compilation,
    private readonly rules: ProjectionRules,
  ) {
    this.warner = new Warner(compilation);
  }

  formula(): Node {
    const node = this.expression(parse(this.compilation));
    this.warner.finish();
    return node;
  }

  /** A long run of operators is a tree that leans left, so its left edge is walked with a loop. */
  private expression(context: ExpressionContext): Node {
    const operations: BinaryContext[] = [];
    let leftmost: ParseTree = context;
    for (; leftmost instanceof BinaryContext; leftmost = leftmost.children[0])
      operations.push(leftmost);
    return operations.reduceRight(
      (left, operation) => this.binary(left, operation),
      this.chain(leftmost as ExpressionContext),
    );
  }

  private binary(left: Node, context: BinaryContext): Node {
    const [leftContext, operatorToken, rightContext] = context.children;
    const operator = operatorToken.getText();
    const right = this.expression(rightContext as ExpressionContext);
    const span = spanOf(context);
    if (operator === '&&' || operator === '||') return logical(left, operator, right, span);
    if (operator === '|') return extend(left, [{ kind: 'apply', body: right, span }]);
    if (context.COMPARATOR() === null)
      return extend(left, [{ kind: 'operator', operator: operator as Operator, right, span }]);
    this.warner.comparison(leftContext, rightContext, left);
    const relation = SPELLINGS[operator] ?? (operator as Relation);
    return extend(left, [{ kind: 'compare', relation, right, isBoolean: true, span }]);
  }

  /** An operand and the suffixes after it. */
  private chain(context: ExpressionContext): Node {
    const suffixes: (DotSuffixContext | BracketSuffixContext)[] = [];
    let first = context;
    while (first instanceof DotSuffixContext || first instanceof BracketSuffixContext) {
      suffixes.push(first);
      first = first.children[0] as ExpressionContext;
    }
    const links: Link[] = [];
    const head = this.head(first, links);
    for (const suffix of suffixes.reverse()) {
      links.push(
        suffix instanceof DotSuffixContext
          ? this.dotted(suffix.chainedExpression().children[0])
          : this.bracket(suffix.bracketExpression()),
      );
    }
    return extend(head, nestProjections(links, this.rules, this.compilation));
  }

  /** What a chain starts from. A name, a bracket or `*` is the first link of one on the current node. */
  private head(context: ExpressionContext, links: Link[]): Node {
    const span = spanOf(context);
    const [first] = context.children;
    if (context instanceof ParenContext) return this.expression(context.expression());
    if (context instanceof BinaryContext) return this.expression(context);
    if (context instanceof LiteralContext)
      return lowerLiteral(first.getText(), span, this.compilation);
    if (context instanceof UnaryContext) {
      return extend(this.expression(context.expression()), [
        { kind: first.getText() === '!' ? 'not' : 'negate', span },
      ]);
    }
    if (context instanceof BracketContext) {
      links.push(this.bracket(context.bracketExpression()));
    } else if (first instanceof WildcardContext) {
      links.push({ kind: 'bareValues', span });
    } else if (first instanceof IdentifierContext) {
      const written = first.children[0].getText();
      if (written.startsWith('$')) return { kind: 'global', name: written, span };
      this.warner.bareName(written, span);
      links.push({ kind: 'name', name: nameOf(first), span });
    } else {
      return this.construction(first);
    }
    return CURRENT;
  }

  private dotted(context: ParseTree): Link {
    const span = spanOf(context);
    if (context instanceof IdentifierContext) return { kind: 'name', name: nameOf(context), span };
    if (context instanceof WildcardContext) return { kind: 'values', span };
    return {
      kind: context instanceof FunctionExpressionContext ? 'call' : 'multiselect',
      node: this.construction(context),
      span,
    };
  }

  private bracket(context: BracketExpressionContext): Link {
    const span = spanOf(context);
    const condition = context.expression();
    const index = context.signedInt();
    const slice = context.slice();
    if (condition !== null) return { kind: 'filter', condition: this.expression(condition), span };
    if (index !== null) return { kind: 'index', index: parseIndex(index.getText()), span };
    if (slice !== null)
      return {
        kind: 'slice',
        bounds: [bound(slice._first), bound(slice._last), bound(slice._step)],
        span,
      };
    return { kind: context.children.length === 2 ? 'flatten' : 'elements', span };
  }

  /** An array, an object, a call or `@`. */
  private construction(context: ParseTree): Node {
    const span = spanOf(context);
    if (context instanceof ArrayExpressionContext) {
      return {
        kind: 'array',
        items: context.expression().map((item) => this.expression(item)),
        span,
      };
    }
    if (context instanceof ObjectExpressionContext) {
      const pairs = context.keyvalExpr();
      const keys = pairs.map((pair) => nameOf(pair.identifier()));
      return {
        kind: 'object',
        keys,
        values: pairs.map((pair) => this.expression(pair.expression())),
        span,
      };
    }
    if (!(context instanceof FunctionExpressionContext)) return CURRENT;
    const name = context.NAME().getText();
    const args = context.functionArg().map((arg): Node => {
      const reference = arg.expressionType();
      if (reference === null) return this.expression(arg.children[0] as ExpressionContext);
      return {
        kind: 'closure',
        body: this.expression(reference.expression()),
        span: spanOf(reference),
      };
    });
    this.warner.call(name, args, span);
    return lowerCall(name, args, span, this.compilation);
  }
}

function nameOf(identifier: ParserRuleContext): string {
  const written = identifier.children[0].getText();
  return written.startsWith("'") ? unquote(written) : written;
}

function bound(context: SignedIntContext | undefined): number | null {
  return context === undefined ? null : parseIndex(context.getText());
}
