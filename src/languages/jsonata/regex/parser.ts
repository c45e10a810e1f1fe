// From regexpp's syntax tree to ours.
import { RegExpParser, RegExpSyntaxError, type AST } from '@eslint-community/regexpp';
import type { Budget } from '../../../values/budget.js';
import { withOtherCases } from './case-folding.js';
import * as sets from './char-sets.js';
import { invalidRegex } from './literals.js';
import { isSpeltOut, speltOut } from './spelling.js';
import * as tree from './tree.js';

interface Flags {
  readonly ignoreCase: boolean;
  readonly multiline: boolean;
  readonly dotAll: boolean;
}

const PARSE_WORK = 400;
const CHARACTER_WORK = 60;
const CHARACTER_BYTES = 200;

/** It stands for a backslash and a `c`, and so cannot be cut or spelt out as they are. */
const BARE_CONTROL = /\\c(?![a-z])/i;

const ESCAPES = { digit: sets.DIGITS, space: sets.SPACES, word: sets.WORD_CHARACTERS };
const DOT = sets.complement(sets.LINE_ENDS);

export function parsePattern(regex: RegExp, budget: Budget): tree.Pattern {
  const { source, ignoreCase, multiline } = regex;
  budget.charge(PARSE_WORK + CHARACTER_WORK * source.length);
  budget.allocate(CHARACTER_BYTES * source.length);
  let syntax;
  try {
    syntax = new RegExpParser().parsePattern(source, 0, source.length, {});
  } catch (error) {
    throw error instanceof RegExpSyntaxError ? invalidRegex(String(regex), error) : error;
  }
  const flags = { ignoreCase, multiline, dotAll: false };
  const reader = new Reader(syntax, budget);
  const root = reader.choice(syntax.alternatives, flags);
  // V8 can carry a group's own flags past its end, and both routes must give one answer.
  const isForNative = !reader.hasModifiers && !BARE_CONTROL.test(source);
  return {
    root,
    groupCount: reader.groupCount,
    hasReferences: reader.hasReferences,
    sourceOf(node) {
      const place = node === root ? syntax : reader.places.get(node);
      return place && isForNative ? speltOut(source, reader.counts, place) : undefined;
    },
    flags: regex.flags,
  };
}

function* groupsIn(node: AST.Pattern | AST.Element): Generator<AST.CapturingGroup> {
  if (node.type === 'CapturingGroup') yield node;
  if (node.type === 'Quantifier') yield* groupsIn(node.element);
  if (!('alternatives' in node)) return;
  for (const { elements } of node.alternatives)
    for (const element of elements) yield* groupsIn(element);
}

class Reader {
  groupCount = 1;
  hasReferences = false;
  hasModifiers = false;
  readonly places = new Map<tree.Node, AST.Element>();
  readonly counts: AST.Quantifier[] = [];
  private readonly closedGroups = new Map<AST.CapturingGroup, tree.Node>();
  /** Made for the first backreference, which may come before its group. */
  private indexes: Map<AST.CapturingGroup, number> | undefined;

  constructor(
    private readonly syntax: AST.Pattern,
    private readonly budget: Budget,
  ) {}

  choice(alternatives: readonly AST.Alternative[], flags: Flags): tree.Node {
    const branches = alternatives.map(({ elements }) =>
      tree.sequence(elements.map((element) => this.placed(this.element(element, flags), element))),
    );
    return branches.length === 1 ? branches[0] : tree.choice(branches);
  }

  private placed(node: tree.Node, element: AST.Element): tree.Node {
    this.places.set(node, element);
    return node;
  }

  private element(node: AST.Element, flags: Flags): tree.Node {
    const firstGroup = this.groupCount;
    switch (node.type) {
      case 'Group':
        this.hasModifiers ||= node.modifiers !== null;
        return unwrapped(this.choice(node.alternatives, modified(flags, node.modifiers)));
      case 'CapturingGroup': {
        this.groupCount++;
        const body = unwrapped(this.choice(node.alternatives, flags));
        const group = tree.group(this.placed(body, node), firstGroup);
        this.closedGroups.set(node, group);
        return group;
      }
      case 'Quantifier': {
        const body = this.element(node.element, flags);
        const quantity = { min: node.min, max: node.max, isGreedy: node.greedy };
        const repeat = tree.repeat(body, [firstGroup, this.groupCount], quantity);
        if (node.min > 1 && isSpeltOut(repeat)) this.counts.push(node);
        return repeat;
      }
      case 'Assertion': {
        if (!('alternatives' in node)) return tree.edge(edgeOf(node, flags));
        const body = this.choice(node.alternatives, flags);
        const direction = { isBehind: node.kind === 'lookbehind', isNegative: node.negate };
        return tree.look(body, [firstGroup, this.groupCount], direction);
      }
      case 'Backreference':
        // Of groups that share a name only one can have matched, and the others count as empty.
        return unwrapped(
          tree.sequence([node.resolved].flat().map((group) => this.reference(group, flags))),
        );
      default:
        return tree.oneOf(this.characters(node, flags));
    }
  }

  private reference(group: AST.CapturingGroup, { ignoreCase }: Flags): tree.Node {
    this.hasReferences = true;
    this.budget.buildEntries(2);
    this.indexes ??= new Map(Array.from(groupsIn(this.syntax), (found, i) => [found, i + 1]));
    const longest = this.closedGroups.get(group)?.longest ?? tree.UNBOUNDED;
    return tree.reference(this.indexes.get(group) as number, ignoreCase, longest);
  }

  private characters(node: AST.Node, flags: Flags): sets.CharSet {
    if (node.type === 'Character') return this.range(node.value, node.value, flags);
    if (node.type === 'CharacterClassRange')
      return this.range(node.min.value, node.max.value, flags);
    let set: sets.CharSet;
    if (node.type === 'CharacterClass') {
      set = sets.setOf(node.elements.flatMap((element) => this.characters(element, flags)));
    } else if (node.type === 'CharacterSet' && node.kind !== 'property') {
      // These sets already hold every case of their members.
      if (node.kind === 'any') return flags.dotAll ? sets.EVERYTHING : DOT;
      set = ESCAPES[node.kind];
    } else {
      throw new Error(`A ${node.type} needs a flag that JSONata does not have`);
    }
    this.budget.charge(8 * set.length);
    return node.negate ? sets.complement(set) : set;
  }

  private range(first: number, last: number, { ignoreCase }: Flags): sets.CharSet {
    return ignoreCase ? withOtherCases([[first, last]], this.budget) : [[first, last]];
  }
}

function unwrapped(node: tree.Node): tree.Node {
  return node.kind === 'sequence' && node.items.length === 1 ? node.items[0] : node;
}

function edgeOf(node: AST.BoundaryAssertion, { multiline }: Flags): tree.Edge {
  if (node.kind === 'word') return node.negate ? 'notBoundary' : 'boundary';
  if (node.kind === 'start') return multiline ? 'lineStart' : 'start';
  return multiline ? 'lineEnd' : 'end';
}

/** The flags inside a group such as `(?i-m:…)`, which newer releases of Node accept. */
function modified(flags: Flags, modifiers: AST.Modifiers | null): Flags {
  if (modifiers === null) return flags;
  const has = (name: keyof Flags): boolean =>
    modifiers.add[name] || (flags[name] && !modifiers.remove?.[name]);
  return { ignoreCase: has('ignoreCase'), multiline: has('multiline'), dotAll: has('dotAll') };
}
