// Keeps rules under the tests that they need, and gives those that an event could match.
import { necessaryCondition } from '../analysis/necessary/index.js';
import { ALWAYS, NEVER, type Condition } from '../analysis/necessary/conditions.js';
import type { Dialect } from '../analysis/necessary/dialect.js';
import type { EvaluateOptions } from '../engine/options.js';
import { internalsOf, type Program } from '../engine/program.js';
import type { Fields } from '../values/types.js';
import { Filing } from './filing.js';
import { Search } from './search.js';
import { SharedParts } from './sharing.js';
import { Bucket, type Rule } from './tree.js';

/** By the language's name. */
export type Dialects = ReadonlyMap<string, Dialect>;

/** A rule moves when a test that it was filed under turns out to be shared. This bounds that work. */
const MOST_MOVES = 3;
/** Sorting by insertion is faster for up to this many. */
const FEW = 16;

export class RuleIndex {
  readonly root = new Bucket();
  private readonly parts = new SharedParts();
  /** For each dialect whose built-ins a global can replace: the rules that call each one. */
  private readonly callers = new Map<Dialect, Map<string, Set<Rule>>>();

  constructor(private readonly dialects: Dialects) {}

  /** Undefined for a program that cannot be looked into. */
  conditionOf(program: Program<unknown>): Condition | undefined {
    const internals = internalsOf(program);
    const dialect = this.dialects.get(program.language);
    if (internals === undefined || dialect === undefined) return undefined;
    const { settings, library } = internals.environment;
    const { hostFunctions } = library;
    return necessaryCondition(internals.main.bytecode, { dialect, settings, hostFunctions });
  }

  add(rule: Rule): void {
    rule.moves = MOST_MOVES;
    const main = internalsOf(rule.program)?.main;
    if (main !== undefined) this.parts.shareWith(main);
    this.noteCalls(rule, true);
    const disturbed = this.file(rule);
    for (let other = disturbed.pop(); other !== undefined; other = disturbed.pop()) {
      if (other.moves === 0) continue;
      other.moves--;
      unfile(other);
      for (const next of this.file(other)) disturbed.push(next);
    }
  }

  remove(rule: Rule): void {
    unfile(rule);
    this.noteCalls(rule, false);
  }

  /** In the set's order, with repeats. Undefined if the event cannot be searched. */
  candidates(event: unknown, options: EvaluateOptions | undefined): Rule[] | undefined {
    const search = new Search(event, options?.locale);
    try {
      search.found(this.root);
      if (this.callers.size > 0 && options?.globals) {
        for (const rules of this.recompiledBy(options.globals))
          for (const rule of rules) search.candidates.push(rule);
      }
    } catch {
      // Such as a getter that throws. The rules that meet it will each report it.
      return undefined;
    }
    return inOrder(search.candidates);
  }

  /** A rule whose built-in the globals replace runs as another program than the one that was filed. */
  recompiledBy(globals: Fields): Set<Rule>[] {
    const found = [];
    for (const [dialect, callers] of this.callers)
      for (const [name, rules] of callers)
        if (dialect.isReplaced?.(name, globals)) found.push(rules);
    return found;
  }

  private file(rule: Rule): Rule[] {
    const condition = this.conditionOf(rule.program) ?? ALWAYS;
    if (condition.kind === 'test' || condition === ALWAYS) rule.moves = 0;
    const filing = new Filing(rule);
    if (condition !== NEVER) filing.file(this.root, condition);
    return filing.disturbed;
  }

  private noteCalls(rule: Rule, isAdded: boolean): void {
    const dialect = this.dialects.get(rule.program.language);
    if (dialect?.isReplaced === undefined) return;
    const callers = this.callers.get(dialect) ?? new Map<string, Set<Rule>>();
    for (const name of internalsOf(rule.program)?.main.bytecode.inlined ?? []) {
      const rules = callers.get(name) ?? new Set();
      if (isAdded) rules.add(rule);
      else rules.delete(rule);
      if (rules.size > 0) callers.set(name, rules);
      else callers.delete(name);
    }
    if (callers.size > 0) this.callers.set(dialect, callers);
    else this.callers.delete(dialect);
  }
}

function unfile(rule: Rule): void {
  for (let { entry } = rule; entry !== undefined; entry = entry.sibling) entry.remove();
  rule.entry = undefined;
}

function inOrder(rules: Rule[]): Rule[] {
  if (rules.length > FEW) return rules.sort((a, b) => a.order - b.order);
  for (let i = 1; i < rules.length; i++) {
    const rule = rules[i];
    let at = i;
    for (; at > 0 && rules[at - 1].order > rule.order; at--) rules[at] = rules[at - 1];
    rules[at] = rule;
  }
  return rules;
}
