// Before: reduce(r, &accumulated ~ [current])    copies `accumulated` in each turn
// After:  the loop copies it once, and then adds to its copy
//
// That is safe if the copy cannot escape: every other use of `accumulated` only looks at it, and so
// is over before the turn's last step changes it. `merge(accumulated, …)` goes the same way.
import type { Compilation } from '../../../compiler/compilation.js';
import { call, mapChildren, type Node, type NodeOf, type Step } from '../../../compiler/tree.js';
import { onlyLooks } from '../../../library/accumulator.js';

/** Steps whose result cannot be, or hold, the value that they start from. */
const LOOKING_STEPS = new Set<Step['kind']>(['member', 'index', 'compare', 'not']);

/** The step with additions in place of its copying, if it has any and they are safe. */
export function accumulateInPlace(
  step: Node,
  accumulator: Node,
  compilation: Compilation,
): Node | undefined {
  const analysis = new EscapeAnalysis(accumulator, compilation);
  const rewritten = analysis.result(step);
  return analysis.adds && !analysis.escapes ? rewritten : undefined;
}

class EscapeAnalysis {
  adds = false;
  escapes = false;

  constructor(
    private readonly accumulator: Node,
    private readonly compilation: Compilation,
  ) {}

  /** Rewrites a node whose value is that of the turn. */
  result(node: Node): Node {
    if (isAccumulated(node)) return node;
    if (node.kind === 'conditional') {
      this.lookedAt(node.condition);
      return { ...node, then: this.result(node.then), otherwise: this.result(node.otherwise) };
    }
    if (node.kind === 'chain' && node.steps.length === 2) {
      const [read, last] = node.steps;
      const left = { ...node, steps: [read] };
      if (isAccumulated(left) && last.kind === 'operator' && last.operator === '~')
        return this.add('%reduce.append', [left, last.right], last.span);
    }
    const isMerge = node.kind === 'call' && node.name === 'merge' && isAccumulated(node.args[0]);
    if (isMerge && this.builtinOf(node) !== undefined) {
      this.compilation.inlined.add('merge');
      return this.add('%merge.into', node.args, node.span);
    }
    this.visit(node);
    return node;
  }

  private add(primitive: string, args: readonly Node[], span: Node['span']): Node {
    for (const added of args.slice(1)) this.visit(added);
    this.adds = true;
    return call(primitive, [this.accumulator, ...args], span);
  }

  /** Visits a node whose value may be kept. */
  private visit(node: Node): void {
    if (this.escapes) return;
    const name = fieldRead(node);
    const record = node.kind === 'call' ? this.builtinOf(node) : undefined;
    // Some hosts' functions are given the current node, whatever their arguments.
    if (node.kind === 'current' || (node.kind === 'call' && record === undefined))
      this.escapes = true;
    if (name === 'accumulated' && !readsPart(node as NodeOf<'chain'>)) this.escapes = true;
    const looks = record?.effects !== undefined && onlyLooks(record.effects);
    let isHead = name !== undefined;
    mapChildren(node, (child, refocuses) => {
      if (!isHead && !refocuses && !(looks && isAccumulated(child))) this.visit(child);
      isHead = false;
      return child;
    });
  }

  private lookedAt(node: Node): void {
    if (!isAccumulated(node)) this.visit(node);
  }

  private builtinOf({ name }: NodeOf<'call'>) {
    return this.compilation.library.builtin(name);
  }
}

/** The name of the current node's field that `node` starts by reading. */
function fieldRead(node: Node | undefined): string | undefined {
  if (node?.kind !== 'chain' || node.head.kind !== 'current') return undefined;
  return node.steps[0].kind === 'member' ? node.steps[0].path[0] : undefined;
}

function isAccumulated(node: Node | undefined): boolean {
  if (node?.kind !== 'chain' || fieldRead(node) !== 'accumulated') return false;
  return node.steps.length === 1 && !readsPart(node);
}

function readsPart({ steps: [first, second] }: NodeOf<'chain'>): boolean {
  return (first.kind === 'member' && first.path.length > 1) || LOOKING_STEPS.has(second?.kind);
}
