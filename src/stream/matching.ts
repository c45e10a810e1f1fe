// Rule sets over records.
import type { EvaluateOptions } from '../engine/options.js';
import { IndexedRuleSet, type MatchOptions, type RuleSet } from '../rules/rule-set.js';
import type { RuleId } from '../rules/stored.js';
import { describe } from '../values/describe.js';
import { invalidOption } from '../values/errors.js';
import { keep } from './kept-record.js';
import type { StreamOptions } from './options.js';
import type { Step } from './pipeline.js';
import { failedRecord, type RecordError } from './record-error.js';
import type { JsonRecord, Subject } from './record.js';

export interface MatchedRecord<Id extends RuleId = string> extends JsonRecord {
  /** In the set's order. */
  readonly ids: Id[];
}

export interface MatchRecordsOptions<Id extends RuleId = string> extends StreamOptions {
  /** Also hears, with its id, of a rule that fails. Such a rule does not match, and ends nothing. */
  readonly onError?: (error: RecordError, id?: Id) => void;
}

/** Follows the set as it changes. */
export function subjectOfRules<Id extends RuleId>(
  rules: RuleSet<Id>,
  globals: EvaluateOptions['globals'],
): Subject {
  return {
    get fields() {
      return IndexedRuleSet.fieldsUnder(rules, globals);
    },
  };
}

export function matching<Id extends RuleId>(
  rules: RuleSet<Id>,
  options: MatchRecordsOptions<Id> = {},
): Step<MatchedRecord<Id>> {
  if (typeof rules?.match !== 'function' || !Array.isArray(rules.fields))
    throw invalidOption(`Expected a rule set, but found ${describe(rules)}`);
  const { onError } = options;
  let line = 0;
  const matchOptions: MatchOptions<Id> = {
    ...options,
    onError: onError && ((error, id) => onError(failedRecord(error, line), id)),
  };
  return (record) => {
    line = record.line;
    const ids = rules.match(record.input, matchOptions);
    return ids.length === 0 ? undefined : Object.assign(keep(record), { ids });
  };
}
