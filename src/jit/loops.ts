// The loop instructions, which pay the budget what they pay in the VM, and in the same order.
import { LIST_BYTES } from '../values/budget.js';
import { asList, reserve } from '../values/lists.js';
import type { Relation } from '../values/operators.js';
import type { JsonValue } from '../values/types.js';
import { filterPrice, pluckPrice, seekPrice } from '../vm/costs.js';
import { payForResult } from '../vm/loops.js';
import type { Path } from '../vm/paths.js';
import { RESULTS_MATCH_ELEMENTS } from '../vm/routine.js';
import { call, js, type Code } from './code.js';
import { comparisonWith } from './operators.js';
import { jumpTo, type Loop, type Place } from './place.js';
import { IS_ARRAY, read } from './reads.js';

/** The variables of an instruction that is a whole loop by itself. */
const OWN_LOOP: Loop = {
  list: js`list`,
  index: js`index`,
  results: js`results`,
  kept: js`kept`,
  element: js`element`,
};

const listOf = (value: Code): Code => js`${IS_ARRAY}(${value}) ? ${value} : ${call(asList, value)}`;

const trim = ({ results, kept }: Loop): Code =>
  js`if (${kept} < ${results}.length) ${results}.length = ${kept};`;

export function enterLoop(
  at: Place,
  { list, index, results, kept, element }: Loop,
  end: number,
): Code {
  const isSized = at.note === RESULTS_MATCH_ELEMENTS;
  return js`${list} = ${listOf(at.top)}; ${at.allocate(LIST_BYTES)}
    if (${list} === undefined || ${list}.length === 0) {
      ${at.push(js`${list} === undefined ? ${at.missing} : []`)} ${jumpTo(end)}
    }
    ${index} = ${kept} = 0;
    ${results} = ${isSized ? call(reserve, js`${list}.length`, at.machine) : js`[]`};
    ${element} = ${list}[0];`;
}

export function turnLoop(at: Place, loop: Loop, into: Code): Code {
  const { list, index, results, element } = loop;
  return js`if (++${index} < ${list}.length) {
      ${at.charge(at.note as number)} ${element} = ${list}[${index}]; continue;
    }
    ${trim(loop)} ${into} = ${results}; break;`;
}

export function collect(at: Place, { results, kept }: Loop, value: Code): Code {
  return js`{ if (${kept} === ${results}.length) ${call(payForResult, kept, at.machine)};
    ${results}[${kept}++] = ${value}; }`;
}

export function ifPresent(at: Place, value: Code, statement: Code): Code {
  return js`if (${value} !== undefined && ${value} !== ${at.missing}) ${statement}`;
}

export function seek(
  at: Place,
  loop: Loop,
  relation: Relation,
  constant: JsonValue,
  end: number,
): Code {
  const { list, index, element } = loop;
  const path = at.linked<Path>(0);
  return js`for (; ; ${index}++) {
      if (${index} >= ${list}.length) ${jumpTo(end)}
      ${at.charge(seekPrice(path))} right = ${list}[${index}];
      ${read(at, js`right`, path, js`left`)}
      if (${comparisonWith(at, js`left`, relation, constant)} === true) break;
    }
    ${element} = right;`;
}

function overElements(at: Place, results: Code, price: number, body: Code): Code {
  return js`{ const list = ${listOf(at.top)};
    if (list === undefined) ${at.push(at.missing)} else {
      let results, kept = 0; ${results}
      for (let index = 0; index < list.length; index++) {
        ${at.charge(price)} const element = list[index]; ${body}
      }
      ${trim(OWN_LOOP)} ${at.push(js`results`)}
    } }`;
}

export function pluck(at: Place, keepsMissing: boolean): Code {
  const path = at.linked<Path>(0);
  const keep = js`results[kept++] = left;`;
  return overElements(
    at,
    js`results = ${call(reserve, js`list.length`, at.machine)};`,
    pluckPrice(path),
    js`${read(at, OWN_LOOP.element, path, js`left`)} ${keepsMissing ? keep : ifPresent(at, js`left`, keep)}`,
  );
}

export function filter(
  at: Place,
  relation: Relation,
  constant: JsonValue,
  keepsMissing: boolean,
): Code {
  const [tested, wanted] = [at.linked<Path>(0), at.linked<Path>(3)];
  const keep = collect(at, OWN_LOOP, js`left`);
  return overElements(
    at,
    js`${at.allocate(LIST_BYTES)} results = [];`,
    filterPrice(tested, wanted),
    js`${read(at, OWN_LOOP.element, tested, js`left`)}
      if (${comparisonWith(at, js`left`, relation, constant)} !== true) continue;
      ${read(at, OWN_LOOP.element, wanted, js`left`)} ${keepsMissing ? keep : ifPresent(at, js`left`, keep)}`,
  );
}
