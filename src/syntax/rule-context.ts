import { ParserRuleContext, type ParseTree, type Token } from 'antlr4ng';

/**
 * ANTLR's own base class declares its fields, and V8 defines those by a slow call once a class has
 * many subclasses: that took a quarter of all compiling. This one assigns them, and has its methods.
 */
class AssignedContext {
  declare start: Token | null;
  declare stop: Token | null;
  declare readonly children: ParseTree[];
  declare readonly parent: ParserRuleContext | null;
  declare readonly invokingState: number;

  constructor(parent: ParserRuleContext | null, invokingState = -1) {
    this.start = null;
    this.stop = null;
    this.children = [];
    this.parent = parent;
    this.invokingState = invokingState;
  }

  /** A labelled alternative takes the place of its rule's context, which has only begun. */
  copyFrom(context: ParserRuleContext): void {
    this.start = context.start;
  }
}

Object.setPrototypeOf(AssignedContext.prototype, ParserRuleContext.prototype);

/** What the generated contexts extend. */
export const RuleContext = AssignedContext as unknown as typeof ParserRuleContext;
