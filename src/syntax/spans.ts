import { ParserRuleContext, type ParseTree, type TerminalNode, type Token } from 'antlr4ng';
import type { Span } from '../values/excerpt.js';

export function tokenSpan({ start, stop }: Token): Span {
  return { start, end: stop + 1 };
}

export function spanOf(tree: ParseTree): Span {
  if (!(tree instanceof ParserRuleContext)) return tokenSpan((tree as TerminalNode).symbol);
  return { start: (tree.start as Token).start, end: (tree.stop as Token).stop + 1 };
}
