// The index grows with its rules' length, and with nothing else.
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { compile, load } from '../../src/index.js';
import * as jsonata from '../../src/jsonata.js';
import { createRuleSet } from '../../src/rules.js';
import { RuleIndex } from '../../src/rules/rule-index.js';
import { Rule } from '../../src/rules/tree.js';
import { JSON_FORMULA_DIALECT } from '../../src/languages/json-formula/dialect.js';
import { JSONATA_DIALECT } from '../../src/languages/jsonata/dialect.js';
import { reseal } from '../bytecode/support.js';
import { countingSet } from './support.js';

const DIALECTS = new Map([
  ['json-formula', JSON_FORMULA_DIALECT],
  ['jsonata', JSONATA_DIALECT],
]);

const times = (count, part) => Array.from({ length: count }, (_, i) => part(i));
const nest = (count, start, wrap) => times(count, (i) => i).reduce(wrap, start);
const fields = (count, valueOf) => Object.fromEntries(times(count, (i) => [`f${i}`, valueOf(i)]));
const list = (count) => `\`${JSON.stringify(times(count, (i) => i))}\``;

// prettier-ignore
test.each([
  ['an and of ors', times(40, (i) => `(f${i} == 1 || f${i} == 2)`).join(' && '), fields(40, (i) => 1 + (i % 2))],
  ['an and of lists', times(8, (i) => `contains(${list(30)}, f${i})`).join(' && '), fields(8, (i) => i)],
  ['a long or', times(1000, (i) => `f0 == ${i}`).join(' || '), { f0: 999 }],
  ['a long or of ranges', times(1000, (i) => `f${i} > 5`).join(' || '), { f999: 6 }],
  ['a long and', times(1000, (i) => `f${i} == ${i}`).join(' && '), fields(1000, (i) => i)],
  ['alternating and, or and not', nest(40, 'f0 == 1', (inner, i) => `!(!(${inner} || g == ${i}) || f${i} != 1)`), fields(40, () => 1)],
  ['tests of tests', `f0 == 1 && ${nest(50, 'g == 1', (inner) => `if(${inner}, g == 1, g == 2)`)}`, { f0: 1, g: 1 }],
  ['a long path', `f0 == 1 && ${times(500, () => 'g').join('.')} == null()`, { f0: 1 }],
])('%s', (_, source, event) => {
  check(compile(source), event);
});

test('variables that double a condition, and one list used many times', () => {
  const doubling = times(60, (i) => `$v${i + 1} := $not($not($v${i}));`).join(' ');
  check(jsonata.compile(`($v0 := g = 1; ${doubling} f0 = 1 and $v60)`), { f0: 1, g: 1 });
  const uses = times(300, (i) => `f${i} in $list`).join(' or ');
  const source = `($list := ${JSON.stringify(times(3000, (i) => i))}; g = 1 and (${uses}))`;
  check(jsonata.compile(source), { g: 1, f299: 7 });
});

/** Copies of one rule share every test, and so are filed as deep as they can go. */
function check(program, event) {
  const index = new RuleIndex(DIALECTS);
  const rules = times(6, (i) => new Rule(i, i, program));
  for (const rule of rules) index.add(rule);
  expect(index.root.load / rules.length).toBeLessThan(2 * program.source.length);
  const { run } = countingSet(times(6, (i) => [i, program]));
  expect([run(event).ids.length, run({ other: 1 }).runs]).toEqual([6, 0]);
  for (const rule of rules) index.remove(rule);
  expect([index.root.load, index.root.below]).toEqual([0, undefined]);
}

test('memory stays level under churn', () => {
  setFlagsFromString('--expose-gc');
  const collectGarbage = runInNewContext('gc');
  const source =
    'kind == "a" && lower(f00000) == "00000" || startsWith(s, "00000") && n > 1 || g00000 < 100000 || contains(t, "00000")';
  const stored = Buffer.from(compile(source).toBytes({ strip: true })).toString('latin1');
  const rules = createRuleSet();
  const heapAfter = (from, to) => {
    for (let i = from; i < to; i++) {
      const bytes = Buffer.from(stored.replaceAll('00000', String(i).padStart(5, '0')), 'latin1');
      rules.set(`rule${i}`, load(reseal(bytes))).delete(`rule${i - 50}`);
    }
    expect(rules.fields.length).toBe(104);
    collectGarbage();
    return process.memoryUsage().heapUsed;
  };
  const before = heapAfter(0, 1500);
  // Keeping the keys and names of the rules that have gone would take several times this.
  expect(heapAfter(1500, 5500) - before).toBeLessThan(2.5e6);
});
