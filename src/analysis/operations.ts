// What the instructions that compute a value read and give.
import type { Operator, Relation } from '../values/operators.js';
import type { JsonValue } from '../values/types.js';
import type { Semantics } from '../vm/contracts.js';
import { remembered, type Domain } from './domain.js';
import { isScalar, SCALAR, SHORT_TEXT, TEXT, valueAt, type Value } from './places.js';

/** `Budget.concatenate` pays for an operand as short as this, whatever the other is. */
const PAID_TEXT = 256;
const SMALL_CONSTANT = 64;

export function compare(domain: Domain, left: Value, relation: Relation, right: Value): Value {
  if ((relation === '==' || relation === '!=') && mayNest(left) && mayNest(right)) {
    domain.readWhole(left);
    domain.readWhole(right);
  }
  return SCALAR;
}

function mayNest(value: Value): boolean {
  return !isScalar(value) && typeof value.constant !== 'string';
}

export function operate(domain: Domain, left: Value, operator: Operator, right: Value): Value {
  if (operator === '~') return domain.array([left, right]);
  if (operator !== '&') return domain.built(false);
  const texts = [left, right].map((operand) => {
    const { constant } = operand;
    domain.readWhole(operand);
    const isPaid = typeof constant === 'string' && constant.length <= PAID_TEXT;
    return isPaid ? SCALAR : domain.field(operand, TEXT);
  });
  return domain.array(texts);
}

export function readGlobal(domain: Domain, name: string, current: Value, rules: Semantics): Value {
  const global = domain.global(name);
  const reach = rules.unboundReads?.(name) ?? 'root';
  if (reach === 'nothing') return global;
  if (reach === 'field') return domain.either([global, domain.field(current, name)]);
  domain.readWhole(valueAt(domain.input));
  return domain.unknown;
}

/** A copy pays for its arrays and objects, but shares its strings. */
export function copy(domain: Domain, value: Value): Value {
  domain.readWhole(value);
  const { constant } = value;
  if (typeof constant !== 'object' || constant === null) return value;
  return remembered(domain.smallConstants, constant, () => isSmall(constant))
    ? domain.built(true)
    : value;
}

function isSmall(constant: JsonValue): boolean {
  const found: JsonValue[] = [constant];
  for (const value of found) {
    if (typeof value === 'string' && value.length > SHORT_TEXT) return false;
    if (typeof value !== 'object' || value === null) continue;
    const inner = Array.isArray(value) ? value : Object.entries(value).flat();
    if (found.length + inner.length > SMALL_CONSTANT) return false;
    found.push(...inner);
  }
  return true;
}
