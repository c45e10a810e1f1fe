// Rule sets, for programs of any language. Nothing here may import the parser.
import type { Program } from './engine/program.js';
import { JMESPATH_DIALECT } from './languages/jmespath/dialect.js';
import { JSON_FORMULA_DIALECT } from './languages/json-formula/dialect.js';
import { JSONATA_DIALECT } from './languages/jsonata/dialect.js';
import { IndexedRuleSet, type RuleSet } from './rules/rule-set.js';
import { decodeRules, type RuleId } from './rules/stored.js';

export { languageOf } from './bytecode/decoder.js';
export type { Explanation } from './rules/explanation.js';
export type { MatchOptions, RuleSet } from './rules/rule-set.js';
export type { RuleId } from './rules/stored.js';

const DIALECTS = new Map([
  ['json-formula', JSON_FORMULA_DIALECT],
  ['jmespath', JMESPATH_DIALECT],
  ['jsonata', JSONATA_DIALECT],
]);

export function createRuleSet<Id extends RuleId = string>(
  rules: Iterable<readonly [Id, Program<unknown>]> = [],
): RuleSet<Id> {
  const set = new IndexedRuleSet<Id>(DIALECTS);
  for (const [id, program] of rules) set.set(id, program);
  return set;
}

/** Reads what `toBytes` gave. `load` gets each rule's stored program, and so picks languages and limits. */
export function loadRuleSet<Id extends RuleId = string>(
  bytes: Uint8Array,
  load: (bytes: Uint8Array) => Program<unknown>,
): RuleSet<Id> {
  const set = createRuleSet<Id>();
  decodeRules(bytes, load, set);
  return set;
}
