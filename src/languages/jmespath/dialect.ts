// What JMESPath's comparisons and functions accept, for the index of a rule set.
import { IS_ANYTHING, IS_NUMBER } from '../../analysis/necessary/conditions.js';
import type { Dialect, Ordering } from '../../analysis/necessary/dialect.js';
import {
  CONTAINS,
  converting,
  COUNT,
  EXACT_LITERAL,
  LOWER,
  searching,
  UPPER,
} from '../../analysis/necessary/meanings.js';
import { NO_RESULT } from '../../analysis/necessary/terms.js';

const ORDERING: Ordering = { ifTrue: 0, ifFalse: IS_ANYTHING & ~IS_NUMBER, ifMissing: 0 };

export const JMESPATH_DIALECT: Dialect = {
  missingIsNull: true,
  ordering: () => ORDERING,
  functions: {
    '%exact/2': EXACT_LITERAL,
    // A list such as ['a', 'b'] is null when the current node is.
    'contains/2': (args, settings) =>
      args[0].kind === 'constant' && args[0].value === null ? NO_RESULT : CONTAINS(args, settings),
    'length/1': COUNT,
    'starts_with/2': searching('prefix'),
    'ends_with/2': searching('suffix'),
    'lower/1': converting(LOWER),
    'upper/1': converting(UPPER),
  },
};
