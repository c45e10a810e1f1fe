// An operand and its suffixes, such as people[?age > `30`].{name: name}[0].
import {
  BracketContext,
  ChainContext,
  ElementsContext,
  FilterContext,
  FunctionCallContext,
  IdentifierContext,
  IndexContext,
  MultiSelectHashContext,
  MultiSelectListContext,
  SelectorContext,
  SliceContext,
  StartContext,
  type ExpressionContext,
  type SuffixContext,
} from '../../../../generated/JmesPathParser.js';
import type { Compilation } from '../../../compiler/compilation.js';
import { inlineKeyedCall } from '../../../compiler/inline-calls.js';
import { nestProjections, parseIndex, type Link } from '../../../compiler/projections.js';
import { call, CURRENT, extend, type Node, type Step } from '../../../compiler/tree.js';
import { unquote } from '../../../syntax/escapes.js';
import { spanOf } from '../../../syntax/spans.js';
import { syntaxError } from '../../../values/errors.js';
import { projectionRules, withNullRule } from './editions.js';
import { checkArguments } from './mistakes.js';

const PROJECTING = new Set<Link['kind']>([
  'elements',
  'values',
  'bareValues',
  'flatten',
  'slice',
  'filter',
]);
const TIGHTER_THAN_NOT = new Set<Link['kind']>(['index', 'elements', 'slice']);

export class ChainLowering {
  constructor(
    private readonly compilation: Compilation,
    private readonly lower: (expression: ExpressionContext) => Node,
  ) {}

  /** `negations` are the steps of any `!` before the chain, which may end up in the middle of it. */
  chain(expression: ExpressionContext, negations: readonly Step[] = []): Node {
    const suffixes = [];
    let start = expression;
    for (; start instanceof ChainContext; start = start.children[0] as ExpressionContext)
      suffixes.push(start.children[1] as SuffixContext);

    const first = start instanceof StartContext ? this.firstLink(start) : undefined;
    // A call or multi-select at the start already has the current node that it needs.
    const isLinked = first !== undefined && !('node' in first);
    const head = isLinked ? CURRENT : (first?.node ?? this.lower(start));
    const links: Link[] = isLinked ? [first] : [];
    for (const suffix of suffixes.reverse()) links.push(this.suffix(suffix, links.at(-1)));

    const steps = nestProjections(links, projectionRules(this.compilation), this.compilation);
    if (negations.length === 0) return extend(head, steps);
    return extend(head, this.negate(steps, isLinked ? links.slice(1) : links, negations));
  }

  /** `!` binds more tightly than a dot, a filter or `[]`, unless a projection has taken those in. */
  private negate(steps: Step[], suffixes: readonly Link[], negations: readonly Step[]): Step[] {
    const looser = suffixes.filter(({ kind }) => !TIGHTER_THAN_NOT.has(kind));
    const looserSpans = new Set<unknown>(looser.map(({ span }) => span));
    const end = steps.findIndex(({ span }) => looserSpans.has(span));
    if (end < 0) return [...steps, ...negations];
    const message = 'This ! applies only to the start of the path. To negate all of it, write !(…)';
    this.compilation.warn('partial-not', message, negations[0].span!);
    return [...steps.slice(0, end), ...negations, ...steps.slice(end)];
  }

  private firstLink({ children: [child] }: StartContext): Link {
    if (child instanceof BracketContext) return this.bracket(child);
    const link = this.selector(child as SelectorContext, false);
    return link.kind === 'values' ? { kind: 'bareValues', span: link.span } : link;
  }

  private suffix({ children }: SuffixContext, previous: Link | undefined): Link {
    const child = children[children.length - 1];
    const startsProjection = previous !== undefined && PROJECTING.has(previous.kind);
    if (child instanceof SelectorContext) return this.selector(child, !startsProjection);
    if (child instanceof BracketContext) return this.bracket(child);
    const span = spanOf(child);
    if (!startsProjection) {
      const message =
        'Expected an index, a slice or * in these brackets. To select several values, put a dot before them';
      throw syntaxError(message, span);
    }
    const list = this.list(child as MultiSelectListContext);
    // With no dot it does not end the projection, and so it links as a call does.
    return { kind: 'call', node: withNullRule(list, 'multiselect', false, this.compilation), span };
  }

  private selector({ children: [child] }: SelectorContext, isSubExpression: boolean): Link {
    const span = spanOf(child);
    const applying = (kind: 'call' | 'multiselect', node: Node): Link => ({
      kind,
      node: withNullRule(node, kind, isSubExpression, this.compilation),
      span,
    });
    if (child instanceof IdentifierContext) return { kind: 'name', name: nameOf(child), span };
    if (child instanceof FunctionCallContext) return applying('call', this.call(child));
    if (child instanceof MultiSelectListContext) return applying('multiselect', this.list(child));
    if (child instanceof MultiSelectHashContext) return applying('multiselect', this.hash(child));
    return { kind: 'values', span };
  }

  private bracket(bracket: BracketContext): Link {
    const span = spanOf(bracket);
    if (bracket instanceof IndexContext)
      return { kind: 'index', index: parseIndex(bracket.children[1].getText()), span };
    if (bracket instanceof FilterContext)
      return { kind: 'filter', condition: this.lower(bracket.expression()), span };
    if (!(bracket instanceof SliceContext))
      return { kind: bracket instanceof ElementsContext ? 'elements' : 'flatten', span };
    const [first, last, step] = [bracket._first, bracket._last, bracket._step].map((token) =>
      token?.text === undefined ? null : parseIndex(token.text),
    );
    return { kind: 'slice', bounds: [first, last, step], span };
  }

  private list(list: MultiSelectListContext): Node {
    return { kind: 'array', items: list.expression().map(this.lower), span: spanOf(list) };
  }

  private hash(hash: MultiSelectHashContext): Node {
    const entries = hash.entry();
    return {
      kind: 'object',
      keys: entries.map((entry) => nameOf(entry.identifier())),
      values: entries.map((entry) => this.lower(entry.expression())),
      span: spanOf(hash),
    };
  }

  private call(context: FunctionCallContext): Node {
    const { compilation } = this;
    const name = context.children[0].getText();
    const span = spanOf(context);
    const given = context.argument();
    const expressions = given.map((argument) => argument.expression());
    const args = given.map((argument, i): Node => {
      const body = this.lower(expressions[i]);
      const isReference = argument.children.length > 1;
      return isReference ? { kind: 'closure', body, span: spanOf(argument) } : body;
    });
    compilation.checkCall(name, args.length, span);
    checkArguments(name, expressions, compilation);
    return inlineKeyedCall(name, args, span, compilation) ?? call(name, args, span);
  }
}

function nameOf(identifier: IdentifierContext): string {
  const text = identifier.children[0].getText();
  return text.startsWith('"') ? unquote(text) : text;
}
