import Adobe from '@adobe/json-formula';
import { describe, expect, test } from 'vitest';
import JsonFormula from '../../src/adobe.js';
import { errorOf } from '../support/outcomes.js';

const TRACK = Symbol.for('track');
const DATA = {
  a: 1,
  o: { x: 2, y: 3 },
  l: [
    { p: 2, q: 1 },
    { p: 1, q: 2 },
  ],
  n: [1, 2],
};

/** A tree of fields, each of which notes the calls of its hook. */
function toFields(value, name, calls) {
  const isScalar = typeof value !== 'object';
  const node = Array.isArray(value) ? [] : {};
  for (const key of Object.keys(value)) node[key] = toFields(value[key], `${name}.${key}`, calls);
  return Object.defineProperties(node, {
    ...(isScalar && { valueOf: { value: () => value }, toJSON: { value: () => value } }),
    $name: { value: name },
    [TRACK]: {
      value(object, key) {
        calls.push([this.$name, object.$name, key]);
      },
    },
  });
}

function callsOf(Formula, source, makeRoot, repeats = 1) {
  const calls = [];
  const root = makeRoot(toFields(DATA, 'root', calls));
  const globals = { $g: toFields({ k: 1 }, '$g', calls) };
  const formula = new Formula();
  const compiled = formula.compile(source, ['$g']);
  formula.search(source, root, globals);
  for (let i = 0; i < repeats; i++) formula.run(compiled, root, 'en-US', globals);
  return calls;
}

describe.each([
  ['a root with a hook', (root) => root],
  ['a plain root', (root) => ({ ...root })],
])('hooks are called as the package calls them, under %s', (_, makeRoot) => {
  // prettier-ignore
  test.each([
    'a', 'o.x', 'o.absent', 'l[0]', 'l[-1].p', 'l[9]', 'l[*].p', 'l[?p > 1].q', 'l[?p == 1]',
    'l[?p < q]', 'l[0:2].p', 'l[].p', 'o.*', 'value(o, "x")', 'value(l, 1)', 'value(l, 9)',
    'hasProperty(o, "x")', '$g.k', '[$g, a]', 'a + o.x', '{u: a, v: a}.u',
    'a.$name', 'map(l, &p)', 'values(o)', 'deepScan(o, "x")', 'sum(n)', 'if(a, o, l)', 'a || o',
    'reduce(n, &accumulated + current, 0)', 'merge(o, o).x', 'o | x', 'a == 1 && o.y > 2',
  ])('%s', (source) => {
    const calls = callsOf(JsonFormula, source, makeRoot);
    expect(calls).toEqual(callsOf(Adobe, source, makeRoot));
    expect(calls).not.toEqual([]);
  });

  test('and still are once the program is hot', () => {
    const source = '[l[?p > 1].q, l[*].p, o.x]';
    const [ours, theirs] = [JsonFormula, Adobe].map((each) => callsOf(each, source, makeRoot, 600));
    expect(ours).toEqual(theirs);
  });
});

test('sortBy() reads each key once', () => {
  const calls = callsOf(JsonFormula, 'sortBy(l, &p)', (root) => root, 0);
  expect(calls.map(([name]) => name)).toEqual(['root.l', 'root.l.0.p', 'root.l.1.p']);
});

test('hasProperty() passes the array itself, and not a copy', () => {
  const calls = callsOf(JsonFormula, 'hasProperty(l, 0)', (root) => root, 0);
  expect(calls.at(-1)).toEqual(['root.l.0', 'root.l', 0]);
});

test('what a hook throws passes as it is', () => {
  const refusal = new RangeError('No');
  const a = {
    [TRACK]() {
      throw refusal;
    },
  };
  expect(errorOf(() => new JsonFormula().search('a', { a }))).toBe(refusal);
});
