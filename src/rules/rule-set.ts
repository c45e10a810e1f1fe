import type { EvaluateOptions } from '../engine/options.js';
import type { Program } from '../engine/program.js';
import { describe } from '../values/describe.js';
import { invalidOption } from '../values/errors.js';
import { detach } from '../values/strings.js';
import { explain, type Explanation } from './explanation.js';
import { FieldUnion } from './field-union.js';
import { RuleIndex, type Dialects } from './rule-index.js';
import { encodeRules, type RuleId } from './stored.js';
import { Rule } from './tree.js';

export interface MatchOptions<Id extends RuleId = string> extends EvaluateOptions {
  /** Hears of each rule that was run and raised an error. Such a rule does not match. */
  readonly onError?: (error: unknown, id: Id) => void;
}

/** Programs by id, as in a Map, with an index of what each needs of an event. */
export interface RuleSet<Id extends RuleId = string> extends Iterable<[Id, Program<unknown>]> {
  readonly size: number;
  /** All that its rules read. It is the same array until a change alters it. */
  readonly fields: Program['fields'];
  /** The ids of the rules whose `test` is true of the event, in the set's order. */
  match(event: unknown, options?: MatchOptions<Id>): Id[];
  /** The tests that index a rule, or why there are none. Undefined if there is no such rule. */
  explain(id: Id): Explanation | undefined;
  /** For `loadRuleSet`. With `strip` the sources are left out, and errors lose their spans. */
  toBytes(options?: { readonly strip?: boolean }): Uint8Array;
  /** A rule that is replaced keeps its place in the order. */
  set(id: Id, program: Program<unknown>): this;
  get(id: Id): Program<unknown> | undefined;
  has(id: Id): boolean;
  delete(id: Id): boolean;
  clear(): void;
  keys(): IterableIterator<Id>;
  values(): IterableIterator<Program<unknown>>;
  entries(): IterableIterator<[Id, Program<unknown>]>;
  forEach(visit: (program: Program<unknown>, id: Id, rules: this) => void, self?: unknown): void;
}

const WHOLE_RECORD = Object.freeze([Object.freeze([])]);

export class IndexedRuleSet<Id extends RuleId> implements RuleSet<Id> {
  readonly #rules = new Map<Id, Rule<Id>>();
  readonly #index: RuleIndex;
  /** Made when first asked for, since most sets never are. */
  #fields: FieldUnion | undefined;
  #added = 0;

  constructor(dialects: Dialects) {
    this.#index = new RuleIndex(dialects);
  }

  get size(): number {
    return this.#rules.size;
  }

  get fields(): Program['fields'] {
    if (this.#fields === undefined) {
      const fields = new FieldUnion();
      for (const { program } of this.#rules.values()) fields.add(fieldsOf(program));
      this.#fields = fields;
    }
    return this.#fields.paths;
  }

  match(event: unknown, options?: MatchOptions<Id>): Id[] {
    const onError = options?.onError;
    if (onError !== undefined && typeof onError !== 'function')
      throw invalidOption(`The option onError must be a function, but is ${describe(onError)}`);
    // The list is complete before any rule runs, so host code may change the set or match again.
    const candidates = (this.#index.candidates(event, options) ?? [
      ...this.#rules.values(),
    ]) as Rule<Id>[];
    const ids: Id[] = [];
    for (let i = 0; i < candidates.length; i++) {
      const rule = candidates[i];
      if (rule.isDeleted || (i > 0 && rule === candidates[i - 1])) continue;
      try {
        if (rule.program.test(event, options)) ids.push(rule.id);
      } catch (error) {
        onError?.(error, rule.id);
      }
    }
    return ids;
  }

  explain(id: Id): Explanation | undefined {
    const program = this.get(id);
    return program && explain(this.#index.conditionOf(program));
  }

  toBytes(options?: { readonly strip?: boolean }): Uint8Array {
    return encodeRules(this, options);
  }

  set(id: Id, program: Program<unknown>): this {
    if (typeof id !== 'string' && typeof id !== 'number')
      throw invalidOption(
        `Expected a string or a number as a rule's id, but found ${describe(id)}`,
      );
    if (typeof program?.test !== 'function') {
      const found = describe(program);
      throw invalidOption(
        `Expected a program from compile() or load() as a rule, but found ${found}`,
      );
    }
    this.#fields?.add(fieldsOf(program));
    let rule = this.#rules.get(id);
    if (rule === undefined) {
      rule = new Rule(typeof id === 'string' ? (detach(id) as Id) : id, this.#added++, program);
      this.#rules.set(rule.id, rule);
    } else {
      this.#forget(rule);
      rule.program = program;
    }
    this.#index.add(rule);
    return this;
  }

  get(id: Id): Program<unknown> | undefined {
    return this.#rules.get(id)?.program;
  }

  has(id: Id): boolean {
    return this.#rules.has(id);
  }

  delete(id: Id): boolean {
    const rule = this.#rules.get(id);
    if (rule === undefined) return false;
    this.#forget(rule);
    rule.isDeleted = true;
    return this.#rules.delete(id);
  }

  clear(): void {
    for (const id of this.#rules.keys()) this.delete(id);
  }

  keys(): IterableIterator<Id> {
    return this.#rules.keys();
  }

  *values(): IterableIterator<Program<unknown>> {
    for (const { program } of this.#rules.values()) yield program;
  }

  *entries(): IterableIterator<[Id, Program<unknown>]> {
    for (const [id, { program }] of this.#rules) yield [id, program];
  }

  [Symbol.iterator](): IterableIterator<[Id, Program<unknown>]> {
    return this.entries();
  }

  forEach(visit: (program: Program<unknown>, id: Id, rules: this) => void, self?: unknown): void {
    for (const [id, program] of this) visit.call(self, program, id, this);
  }

  /** What the rules read when they are given these globals, which may replace built-ins. For readers. */
  static fieldsUnder<Id extends RuleId>(
    rules: RuleSet<Id>,
    globals: MatchOptions['globals'],
  ): Program['fields'] {
    const isRecompiled =
      globals && #index in rules && rules.#index.recompiledBy(globals).length > 0;
    return isRecompiled ? WHOLE_RECORD : rules.fields;
  }

  #forget(rule: Rule): void {
    this.#index.remove(rule);
    this.#fields?.remove(fieldsOf(rule.program));
  }
}

/** A host's own wrapper of a program may not say what it reads. */
function fieldsOf(program: Partial<Program<unknown>>): Program['fields'] {
  return program.fields ?? WHOLE_RECORD;
}
