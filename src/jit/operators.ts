// Truth, comparisons and arithmetic. The commonest types are tested inline, as in the VM, and all
// others go to the functions that the VM itself calls.
import { FormulaError } from '../values/errors.js';
import { OPERATORS, RELATIONS, type Operator, type Relation } from '../values/operators.js';
import type { JsonValue } from '../values/types.js';
import { operate } from '../vm/arithmetic.js';
import { compare, SHORT_TEXT } from '../vm/comparisons.js';
import { Machine } from '../vm/machine.js';
import { isTruthy } from '../vm/operations.js';
import { TOP_IS_TEMPORARY } from '../vm/routine.js';
import { call, embed, js, type Code } from './code.js';
import { literal, type Place } from './place.js';
import { load } from './reads.js';

const IS_FINITE = embed(Number.isFinite);
const PLAIN_VALUE_OF = embed(Object.prototype.valueOf);

const RELATION_CODE: Record<Relation, Code> = {
  '==': js`===`,
  '!=': js`!==`,
  '<': js`<`,
  '<=': js`<=`,
  '>': js`>`,
  '>=': js`>=`,
};

const ARITHMETIC: Partial<Record<Operator, Code>> = {
  '+': js`+`,
  '-': js`-`,
  '*': js`*`,
  '/': js`/`,
};

/** The languages differ over 0 and over what is no finite number, but agree on these. */
export function isPlainlyTrue(value: Code): Code {
  return js`(typeof ${value} === "string" ? ${value} !== "" : ${IS_FINITE}(${value}) && ${value} !== 0)`;
}

export function truthOf({ semantics, machine }: Place, value: Code): Code {
  return js`(${value} === true || ${value} !== false && ${value} !== null
    && (${isPlainlyTrue(value)} || ${call(isTruthy, value, embed(semantics), machine)}))`;
}

const both = (type: string, left: Code, right: Code): Code =>
  js`typeof ${left} === ${type} && typeof ${right} === ${type}`;

const isEquality = (relation: Relation): boolean => relation === '==' || relation === '!=';

function compareInVm(at: Place, left: Code, relation: Relation, right: Code): Code {
  const position = js`${RELATIONS.indexOf(relation)}`;
  return call(compare, left, position, right, embed(at.semantics), at.machine);
}

export function comparison(at: Place, left: Code, relation: Relation, right: Code): Code {
  const direct = js`${left} ${RELATION_CODE[relation]} ${right}`;
  // Each type has a copy of the operator, so that V8 learns of one type at each.
  const ofText = js`${both('string', left, right)} && ${right}.length <= ${SHORT_TEXT} ? ${direct} :`;
  return js`(${both('number', left, right)} ? ${direct} : ${isEquality(relation) ? ofText : []}
    ${compareInVm(at, left, relation, right)})`;
}

export function comparisonWith(
  at: Place,
  left: Code,
  relation: Relation,
  constant: JsonValue,
): Code {
  const right = literal(constant);
  const direct = js`${left} ${RELATION_CODE[relation]} ${right}`;
  const cases = [];
  const isBrief =
    typeof constant === 'string' ? constant.length <= SHORT_TEXT : typeof constant === 'boolean';
  if (typeof constant === 'number' || (isBrief && isEquality(relation)))
    cases.push(js`typeof ${left} === ${typeof constant} ? ${direct} :`);
  const ofMissing = foreseeMissing(at, relation, constant);
  if (ofMissing !== undefined) cases.push(js`${left} === ${at.missing} ? ${ofMissing} :`);
  if (constant === null && isEquality(relation)) {
    cases.push(js`typeof ${left} === "object" && ${left} !== null && ${load(left, 'valueOf')} === ${PLAIN_VALUE_OF}
      ? ${literal(relation === '!=')} :`);
  }
  return js`(${cases} ${compareInVm(at, left, relation, right)})`;
}

/** Fields are often absent. The language is asked now, and its answer serves if it cost nothing. */
function foreseeMissing(at: Place, relation: Relation, constant: JsonValue): Code | undefined {
  const { semantics, surroundings } = at;
  const machine = new Machine({ ...surroundings.settings, isFolding: true });
  machine.begin(null, undefined, undefined);
  try {
    const answer = compare(
      semantics.missing,
      RELATIONS.indexOf(relation),
      constant,
      semantics,
      machine,
    );
    return machine.workDone === 0 ? literal(answer) : undefined;
  } catch (error) {
    if (error instanceof FormulaError) return undefined;
    throw error;
  }
}

export function operation(at: Place, left: Code, operator: Operator, right: Code): Code {
  const temporary = at.note === TOP_IS_TEMPORARY ? at.top : js`false`;
  const position = js`${OPERATORS.indexOf(operator)}`;
  const general = call(operate, left, position, right, temporary, embed(at.semantics), at.machine);
  if (operator === '&')
    return js`${both('string', left, right)} ? ${at.machine}.concatenate(${left}, ${right}) : ${general}`;
  const sign = ARITHMETIC[operator];
  if (sign === undefined) return general;
  return js`${both('number', left, right)} && ${IS_FINITE}(loaded = ${left} ${sign} ${right})
    ${operator === '/' ? js`&& ${IS_FINITE}(${right})` : []} ? loaded + 0 : ${general}`;
}
