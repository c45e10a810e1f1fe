// Operators, literals and variables. Paths, multi-selects and calls are in chains.ts.
import {
  AtomContext,
  BinaryContext,
  LetContext,
  ParenContext,
  TernaryContext,
  UnaryContext,
  type ExpressionContext,
} from '../../../../generated/JmesPathParser.js';
import type { Compilation } from '../../../compiler/compilation.js';
import {
  constant,
  extend,
  logical,
  type Local,
  type Node,
  type Step,
} from '../../../compiler/tree.js';
import { spanOf } from '../../../syntax/spans.js';
import { RELATIONS, type Operator } from '../../../values/operators.js';
import { ChainLowering } from './chains.js';
import { requireCommunity } from './editions.js';
import { jsonLiteral, rawString } from './literals.js';
import { checkComparison } from './mistakes.js';
import { parse } from './parse.js';

const MATH_SIGNS: Partial<Record<string, Operator>> = { '×': '*', '÷': '/', '−': '-' };

export function lower(compilation: Compilation): Node {
  return new ExpressionLowering(compilation).expression(parse(compilation));
}

class ExpressionLowering {
  private readonly chains: ChainLowering;
  /** The variables of each enclosing let, innermost last. */
  private readonly scopes: Map<string, Local>[] = [];

  constructor(private readonly compilation: Compilation) {
    this.chains = new ChainLowering(compilation, (expression) => this.expression(expression));
  }

  expression(context: ExpressionContext): Node {
    if (context instanceof AtomContext) return this.atom(context);
    if (context instanceof BinaryContext) return this.binaries(context);
    if (context instanceof ParenContext) return this.expression(context.expression());
    if (context instanceof UnaryContext) return this.unary(context);
    if (context instanceof TernaryContext) return this.ternary(context);
    if (context instanceof LetContext) return this.let(context);
    return this.chains.chain(context);
  }

  private atom(context: AtomContext): Node {
    const text = context.children[0].getText();
    const span = spanOf(context);
    if (text === '@') return { kind: 'current', span };
    if (text.startsWith("'")) return constant(rawString(text, this.compilation), span);
    if (text.startsWith('`')) return jsonLiteral(text, span, this.compilation);
    if (text === '$') {
      requireCommunity('The root reference $', span, this.compilation);
      return { kind: 'root', span };
    }
    const local = this.scopes.findLast((scope) => scope.has(text))?.get(text);
    return local === undefined
      ? { kind: 'global', name: text, span }
      : { kind: 'local', local, span };
  }

  /** A long run of operators is a left-deep tree, so it is walked with a loop. */
  private binaries(outermost: BinaryContext): Node {
    const run = [];
    let left: ExpressionContext = outermost;
    for (; left instanceof BinaryContext; left = left.children[0] as ExpressionContext)
      run.push(left);
    return run.reduceRight((node, context) => this.binary(node, context), this.expression(left));
  }

  private binary(left: Node, context: BinaryContext): Node {
    const [leftContext, sign, rightContext] = context.children as ExpressionContext[];
    const text = sign.getText();
    const right = this.expression(rightContext);
    const span = spanOf(context);
    if (text === '&&' || text === '||') return logical(left, text, right, span);
    if (text === '|') return extend(left, [{ kind: 'apply', body: right, span: spanOf(sign) }]);
    const relation = RELATIONS.find((candidate) => candidate === text);
    if (relation !== undefined) {
      checkComparison(leftContext, rightContext, this.compilation);
      const isBoolean = relation === '==' || relation === '!=';
      return extend(left, [{ kind: 'compare', relation, right, isBoolean, span }]);
    }
    requireCommunity('Arithmetic', spanOf(sign), this.compilation);
    const operator = MATH_SIGNS[text] ?? (text as Operator);
    return extend(left, [{ kind: 'operator', operator, right, span }]);
  }

  private unary(context: UnaryContext): Node {
    const negations: Step[] = [];
    let operand: ExpressionContext = context;
    for (
      ;
      operand instanceof UnaryContext && signOf(operand) === '!';
      operand = operand.expression()
    )
      negations.unshift({ kind: 'not', span: spanOf(operand) });
    if (negations.length > 0) return this.chains.chain(operand, negations);

    requireCommunity('Arithmetic', spanOf(context.children[0]), this.compilation);
    const span = spanOf(context);
    // Adding 0 leaves a number as it is, and refuses anything else.
    const step: Step =
      signOf(context) === '+'
        ? { kind: 'operator', operator: '+', right: constant(0), span }
        : { kind: 'negate', span };
    return extend(this.expression(context.expression()), [step]);
  }

  private ternary(context: TernaryContext): Node {
    requireCommunity('The ternary operator', spanOf(context.children[1]), this.compilation);
    const [condition, then] = context.expression().map((part) => this.expression(part));
    const otherwise = this.expression(context.otherwise().expression());
    return { kind: 'conditional', condition, then, otherwise, span: spanOf(context) };
  }

  /** The bindings are lowered before their scope opens, so none of them sees another. */
  private let(context: LetContext): Node {
    const statements = context.binding().map((binding) => ({
      target: { name: binding.VARIABLE().getText() },
      value: this.expression(binding.expression()),
    }));
    const locals = statements.map(({ target }) => target);
    this.scopes.push(new Map(locals.map((local) => [local.name, local])));
    const result = this.expression(context.expression());
    this.scopes.pop();
    return { kind: 'block', locals, statements, result, span: spanOf(context) };
  }
}

function signOf(context: UnaryContext): string {
  return context.children[0].getText();
}
