// From its first @, # or parent on, a path loops over tuples. Each binding has a fixed place in them.
import { call, constant, CURRENT, type Local, type Node } from '../../../compiler/tree.js';
import { BINDS_FOCUS, BINDS_INDEX, BINDS_INNER, BINDS_PARENT } from '../primitives/tuples.js';
import { lowerBlock } from './blocks.js';
import { isTest } from './inference.js';
import { elementOf, enter, keepItems, load, mapItems, pass, valuesFor } from './nodes.js';
import { literalIndex, selectItems, type Stream } from './predicates.js';
import { Scope } from './scopes.js';
import { sort } from './sorting.js';
import type { Expression, Parent, PathStep, Stage, Syntax } from './syntax.js';
import { usesContext, type PerItem, type Translator } from './translator.js';

export class TupleStream {
  node: Node;
  private readonly scope: Scope;
  private readonly tuple: Local = { name: '' };
  private readonly parents = new Map<Parent, number>();
  private width = 1;

  constructor(
    private readonly t: Translator,
    contexts: Node,
    private readonly lowerInner: (t: Translator, path: Expression) => Node | TupleStream,
  ) {
    this.node = pass(contexts, '%tuples');
    this.scope = new Scope(t.scope);
  }

  follow(steps: readonly PathStep[]): this {
    for (const step of steps) {
      if (step.expression.kind === 'sort')
        this.node = sort(this.node, step.expression, this.perItem);
      else this.extend(step);
      for (const stage of step.stages) this.node = this.stage(stage);
    }
    return this;
  }

  /** Leaves the bindings behind. */
  contexts(): Stream {
    return { node: mapItems(this.node, elementOf(CURRENT, 0)), form: 'items' };
  }

  readonly perItem: PerItem = (expression, use) => this.open(() => this.t.lower(expression, use));

  /** Lowers code that has a tuple as its current node, and wants the tuple's context and variables. */
  private open(lower: () => Node): Node {
    const { t, tuple } = this;
    const [body, contextUse] = t.within(this.scope, () => t.inNewContext(lower));
    const result = usesContext(contextUse) ? enter(elementOf(CURRENT, 0), body) : body;
    return {
      kind: 'block',
      locals: [tuple],
      statements: [{ target: tuple, value: CURRENT }],
      result,
    };
  }

  private extend(step: PathStep): void {
    const { t } = this;
    const { expression, focus, index, parents } = step;
    let inner: TupleStream | undefined;
    const body = this.open(() => {
      if (!step.exportsParents) {
        const value = t.lower(expression);
        return step.isConstructor && step.stages.length === 0 ? pass(value, '%constructed') : value;
      }
      const lowerLast = (last: Expression): Node =>
        (inner = this.lowerInner(t, last) as TupleStream).node;
      return lowerBlock(t, expression as Syntax<'block'>, lowerLast);
    });
    const flags =
      (parents.length > 0 ? BINDS_PARENT : 0) |
      (focus === undefined ? 0 : BINDS_FOCUS) |
      (index === undefined ? 0 : BINDS_INDEX) |
      (inner === undefined ? 0 : BINDS_INNER);
    const { span } = expression;
    const results = valuesFor(CURRENT, body, span);
    this.node = enter(this.node, call('%extend', [CURRENT, results, constant(flags)], span));
    for (const parent of parents) this.bind(parent, this.width);
    if (parents.length > 0) this.width++;
    if (focus !== undefined) this.bind(focus, this.width++);
    if (index !== undefined) this.bind(index, this.width++);
    if (inner === undefined) return;
    for (const [parent, slot] of inner.parents) this.bind(parent, this.width + slot - 1);
    this.width += inner.width - 1;
  }

  /** Here a predicate applies to all of the tuples together. */
  private stage(stage: Stage): Node {
    const { t, node } = this;
    if (typeof stage === 'string') {
      this.bind(stage, this.width++);
      return pass(node, '%number');
    }
    const index = literalIndex(stage);
    if (index !== undefined) return pass(node, '%pick', stage.span, index);
    const verdict = this.perItem(stage);
    return t.within(this.scope, () => isTest(t, stage))
      ? keepItems(node, verdict, stage.span)
      : selectItems(node, verdict, stage);
  }

  private bind(key: string | Parent, slot: number): void {
    if (typeof key !== 'string') this.parents.set(key, slot);
    this.scope.readers.set(key, () => elementOf(load(this.tuple), slot));
  }
}
