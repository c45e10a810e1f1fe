// From a pattern's tree to the metered matcher's code. A counted repeat gets a counter and is never
// copied out, so the code is no longer than a constant times the pattern.
import type { Budget } from '../../../values/budget.js';
import { CharTablesBuilder, type CharTables } from './char-tables.js';
import { ANYTHING, areDisjoint, NON_ASCII, NOTHING, type FirstSet } from './first-sets.js';
import { EDGES, EMPTY, Op } from './instructions.js';
import { landmarkOf, type Landmark } from './landmarks.js';
import {
  firstOf,
  isAnchored,
  UNBOUNDED,
  type Groups,
  type Node,
  type NodeOf,
  type Pattern,
} from './tree.js';

export interface CompiledPattern {
  readonly code: Int32Array;
  readonly tables: CharTables;
  /** Two for each group, and then those of loops and lookarounds. */
  readonly registerCount: number;
  readonly groupCount: number;
  readonly isAnchored: boolean;
  /** The table of what a match can start with. */
  readonly opening: number;
  /** The table of the endless repeat that the pattern starts with, as in `\w+@`, or EMPTY. */
  readonly leadingSpan: number;
  /** With its `lead` as a table. */
  readonly landmark: (Omit<Landmark, 'lead'> & { readonly lead: number }) | undefined;
}

const NODE_WORK = 30;

export function compilePattern(pattern: Pattern, budget: Budget): CompiledPattern {
  const { root, groupCount, hasReferences } = pattern;
  const compiler = new Compiler(2 * groupCount, budget);
  compiler.node(root, ANYTHING);
  compiler.emit(Op.Match);
  const opening = compiler.tables.ofGuard(firstOf(root, ANYTHING));
  const span = hasReferences ? undefined : leadingSpanOf(root);
  const leadingSpan = span === undefined ? EMPTY : compiler.tables.ofSet(span.set, span.first);
  const found = landmarkOf(pattern, budget);
  const landmark = found && { ...found, lead: compiler.tables.ofGuard(found.lead) };
  return {
    code: Int32Array.from(compiler.code),
    tables: compiler.tables.build(),
    registerCount: compiler.registerCount,
    groupCount,
    isAnchored: isAnchored(root),
    opening,
    leadingSpan,
    landmark,
  };
}

function leadingSpanOf(node: Node | undefined): NodeOf<'set'> | undefined {
  if (node?.kind === 'sequence') return leadingSpanOf(node.items[0]);
  if (node?.kind === 'group') return leadingSpanOf(node.body);
  if (node?.kind !== 'repeat' || node.max !== UNBOUNDED) return undefined;
  return node.body.kind === 'set' ? node.body : undefined;
}

class Compiler {
  readonly code: number[] = [];
  readonly tables: CharTablesBuilder;
  /** Inside a lookbehind, which matches from right to left. */
  private isBackward = false;

  constructor(
    public registerCount: number,
    private readonly budget: Budget,
  ) {
    this.tables = new CharTablesBuilder(budget);
  }

  /** Gives the place of the last operand, for a jump whose target is not yet known. */
  emit(...words: number[]): number {
    return this.code.push(...words) - 1;
  }

  /** `follow` is what can come next once the node has matched. */
  node(node: Node, follow: FirstSet): void {
    this.budget.charge(NODE_WORK);
    switch (node.kind) {
      case 'set':
        this.emit(this.isBackward ? Op.TakeBack : Op.Take, this.tables.ofSet(node.set, node.first));
        break;
      case 'edge':
        this.emit(Op.Edge, EDGES.indexOf(node.edge));
        break;
      case 'reference':
        this.emit(Op.Reference, 2 * node.index, this.isBackward ? -1 : 1, Number(node.ignoresCase));
        break;
      case 'group':
        this.emit(Op.Save, 2 * node.index + Number(this.isBackward));
        this.node(node.body, follow);
        this.emit(Op.Save, 2 * node.index + Number(!this.isBackward));
        break;
      case 'sequence':
        return this.sequence(node.items, follow);
      case 'choice':
        return this.choice(node.branches, follow);
      case 'look':
        return this.look(node);
      case 'repeat':
        return this.repeat(node, follow);
    }
  }

  private sequence(items: readonly Node[], follow: FirstSet): void {
    if (this.isBackward) {
      for (let i = items.length - 1; i >= 0; i--) this.node(items[i], ANYTHING);
      return;
    }
    const follows = items.map(() => follow);
    for (let i = items.length - 1; i > 0; i--) follows[i - 1] = firstOf(items[i], follows[i]);
    items.forEach((item, i) => this.node(item, follows[i]));
  }

  private choice(branches: readonly Node[], follow: FirstSet): void {
    const firsts = branches.map((branch) => firstOf(branch, follow));
    const later = branches.map(() => NOTHING);
    for (let i = branches.length - 1; i > 0; i--) later[i - 1] = firsts[i] | later[i];
    const exits = branches.slice(0, -1).map((branch, i) => {
      const other = this.split(firsts[i], later[i]);
      this.node(branch, follow);
      const exit = this.emit(Op.Jump, EMPTY);
      this.land(other);
      return exit;
    });
    this.node(branches[branches.length - 1], follow);
    for (const exit of exits) this.land(exit);
  }

  private look({ body, groups, isBehind, isNegative }: NodeOf<'look'>): void {
    const wasBackward = this.isBackward;
    const mark = this.registerCount;
    this.registerCount += 2;
    // The Cut drops what would restore the groups inside. Undoing this Clear does that instead.
    this.clear(groups);
    this.emit(Op.Mark, mark);
    const onFailure = isNegative ? this.split(ANYTHING, ANYTHING) : undefined;
    this.isBackward = isBehind;
    this.node(body, ANYTHING);
    this.isBackward = wasBackward;
    this.emit(Op.Cut, mark);
    if (onFailure === undefined) return;
    this.emit(Op.Fail);
    this.land(onFailure);
  }

  private repeat(node: NodeOf<'repeat'>, follow: FirstSet): void {
    const { body, min, max, isGreedy } = node;
    if (body.kind !== 'set' || this.isBackward) return this.loop(node, follow);
    const isPossessive = min === max || areDisjoint(body.first, follow);
    const op = isPossessive ? Op.PossessiveSpan : isGreedy ? Op.Span : Op.LazySpan;
    const { tables } = this;
    const rest = body.first & ~(areDisjoint(follow, NON_ASCII) ? follow : follow | NON_ASCII);
    const passable = op === Op.LazySpan ? tables.ofSet(body.set, rest) : EMPTY;
    this.emit(op, tables.ofSet(body.set, body.first), min, max, tables.ofGuard(follow), passable);
  }

  private loop({ body, groups, min, max, isGreedy }: NodeOf<'repeat'>, follow: FirstSet): void {
    const mayBeEmpty = body.shortest === 0;
    // `?`, `*` and `+` need no counter, unless a `+` must tell its first turn from the others.
    const isCounted =
      min > 0 ? min > 1 || max !== UNBOUNDED || mayBeEmpty : max !== UNBOUNDED && max !== 1;
    const counter = isCounted ? this.registerCount++ : EMPTY;
    const turnStart = mayBeEmpty ? this.registerCount++ : EMPTY;
    const afterTurn = max > 1 ? body.first | follow : follow;
    const toTurn: number[] = [];
    const toExit: number[] = [];

    if (isCounted) this.emit(Op.Clear, counter, counter + 1);
    else if (min === 1) toTurn.push(this.emit(Op.Jump, EMPTY));
    const top = this.code.length;
    if (isCounted) {
      toExit.push(this.emit(Op.Count, counter, min, max, EMPTY, EMPTY));
      toTurn.push(this.code.length - 2);
    }
    if (isGreedy) {
      toExit.push(this.split(firstOf(body, afterTurn), follow));
    } else {
      toTurn.push(this.split(follow, firstOf(body, afterTurn)));
      toExit.push(this.emit(Op.Jump, EMPTY));
    }

    for (const jump of toTurn) this.land(jump);
    if (mayBeEmpty) this.emit(Op.Save, turnStart);
    if (max > 1) this.clear(groups);
    this.node(body, afterTurn);
    if (mayBeEmpty) this.emit(Op.Progress, turnStart, counter, min);
    if (max > 1 || isCounted) this.emit(Op.Jump, top);
    for (const jump of toExit) this.land(jump);
  }

  private split(first: FirstSet, otherFirst: FirstSet): number {
    const guard = (set: FirstSet): number => this.tables.ofGuard(this.isBackward ? ANYTHING : set);
    return this.emit(Op.Split, guard(first), guard(otherFirst), EMPTY);
  }

  private clear([from, to]: Groups): void {
    if (from < to) this.emit(Op.Clear, 2 * from, 2 * to);
  }

  private land(jump: number): void {
    this.code[jump] = this.code.length;
  }
}
