import { element, member } from '../../library/reads.js';
import type { Semantics } from '../../vm/contracts.js';
import { isTruthy } from './coercion.js';
import { compare, negate, operate } from './operators.js';

export const SEMANTICS: Semantics = {
  missing: null,
  isTruthy,
  member,
  element,
  // A name that starts with $ and is no global is a field.
  unbound: (name, current, machine) => member(current, name, machine),
  unboundReads: () => 'field',
  hasShallowTruth: true,
  negate,
  operate,
  compare,
};
