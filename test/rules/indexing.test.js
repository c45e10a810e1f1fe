// The index has to rule things out, as well as lose nothing. These count the rules that are run.
import { describe, expect, test } from 'vitest';
import { countingSet, LANGUAGES, loop } from './support.js';

const COUNT = 130;
const TARGET = 117;

const event = {
  type: 'order',
  name: `n${TARGET}`,
  shout: `N${TARGET}`,
  id: TARGET,
  digits: `${TARGET}`,
  big: BigInt(TARGET),
  size: 60,
  path: `/p${TARGET}/file.x${TARGET}`,
  tags: ['common', `t${TARGET}`],
  items: [
    { sku: 'other', n: -1 },
    { sku: `s${TARGET}`, n: TARGET },
  ],
  flags: { [`f${TARGET}`]: 'set' },
  owner: { login: `n${TARGET}` },
  order: { items: [{}, { n: TARGET }] },
  row: 11,
  column: 7,
};

// In each, # is the rule's number, and ^ is the next.
// prettier-ignore
const TEMPLATES = {
  'json-formula': [
    'name == "n#"', '"n#" == owner.login', 'id == #', 'big == #', 'owner | login == "n#"',
    'contains(["n#", "m#"], name)', 'contains(`[#, "x"]`, id)', 'contains(tags, "t#")',
    'contains(items[*].sku, "s#")', 'items[?sku == "s#"]', 'length(items[?sku == "s#" && n > 0]) > 0',
    'items[1].n == #', 'id >= # && id < ^', '^ > id && # <= id', 'digits >= # && digits < ^',
    'big >= # && big < ^', '!(id < # || id >= ^)', 'startsWith(path, "/p#/")', 'endsWith(path, ".x#")',
    'contains(path, "p#/f")', 'right(path, 5) == ".x#"', 'lower(shout) == "n#"', 'upper(name) == "N#"',
    'casefold(shout) == "n#"',
    'startsWith(upper(path), "/P#/")', 'flags.f#', 'flags.f# != null()', 'hasProperty(flags, "f#")',
    '!(name != "n#")', 'not(or(name != "n#", size < 50))', 'and(size > 50, id == #)',
    'name == "n#" || id == -^', '(size > 50 || size < 9) && (name == "n#" || name == "m#")',
    'size > 99# || flags.f#', '(size > 99# && id > 0) || flags.f#', 'if(size > 50, id == #, name == "m#")',
    'startsWith(path, "/p#/") == true()',
  ],
  jmespath: [
    "name == 'n#'", '`#` == id', "contains(['n#', 'm#'], name)", "contains(tags, 't#')",
    "contains(items[].sku, 's#')", "items[?sku == 's#']", 'id >= `#` && id < `^`',
    "starts_with(path, '/p#/')", "ends_with(path, '.x#')", "lower(shout) == 'n#'", 'flags.f#',
    'flags.f# != `null`', "!(name != 'n#' && id != `-^`)", "let $n = name in $n == 'n#'",
  ],
  jsonata: [
    'name = "n#"', '# = id', '$.owner.login = "n#"', '$$.id = #', 'name in ["n#", "m#"]', '"t#" in tags',
    '"s#" in items.sku', 'items[sku = "s#"]', '$exists(items[sku = "s#" and n > 0])',
    '$count(items[sku = "s#"]) > 0', 'items[1].n = #', 'owner.login[0] = "n#"', 'order.items[1].n = #', 'id >= # and id < ^', '$.id >= # and $.id < ^',
    '$substring(path, 0, 6) = "/p#/"', '$substring(path, -5) = ".x#"', 'path ~> /^\\/p#\\//',
    '$contains(path, /\\.X#$/i)', '$contains(path, "p#/f")', '$lowercase(shout) = "n#"',
    '$uppercase(name) = "N#"', '$exists(flags.f#)', 'flags.f#', '$not(name != "n#")',
    '$not(id < # or id >= ^)', '$not($not(id = #))', '(name = "n#" or id = -^) and size > 50',
    '($n := name; $n = "n#")',
  ],
};

const OPTIONS = { jmespath: { edition: 'community' } };

const filled = (template, i) => template.replaceAll('#', i).replace(/(?<!\/)\^/g, i + 1);

function setOf(language, sourceOf, options = OPTIONS[language], count = COUNT) {
  const engine = LANGUAGES[language].createEngine(options);
  return countingSet(Array.from({ length: count }, (_, i) => [i, engine.compile(sourceOf(i))]));
}

describe.each(Object.entries(TEMPLATES))('%s', (language, templates) => {
  test.each(templates)('only the rule that matches is run: %s', (template) => {
    const { run } = setOf(language, (i) => filled(template, i));
    expect(run(event)).toEqual({ ids: [TARGET], runs: 1 });
  });
});

test.each([
  ['2.0', { edition: '2.0' }],
  ['unoptimised', { optimize: false }],
  ['with a toNumber', { toNumber: Number }],
  ['watched', { track: true, debug() {} }],
])('json-formula %s is indexed too', (_, options) => {
  const sourceOf = (i) => `contains(["n${i}"], name) && true() || id > ${i - 1} && id <= ${i}`;
  expect(setOf('json-formula', sourceOf, options).run(event)).toEqual({ ids: [TARGET], runs: 1 });
});

describe('rules that share a test', () => {
  const pairs = [
    ['type == "order"', 'name == "n#"'],
    ['size > 50', 'id == #'],
    ['size > -#', 'id == #'],
    ['type == "order"', 'id >= # && id < ^'],
    ['size > 50 && size < 70', 'id >= # && id < ^'],
    ['owner', 'flags.f#'],
    ['!missing', 'startsWith(path, "/p#/")'],
    ['contains(tags, "common")', 'contains(tags, "t#")'],
    ['contains(["order", "refund"], type)', 'contains(["n#", "m#", "k#"], name)'],
    ['(type == "order" || size > 9)', '(id == # || name == "m#")'],
    ['type == "order" && size == 60 && row == 11', 'id == #'],
  ];

  test.each(pairs)('%s, and %s', (common, own) => {
    const orders = [() => true, () => false, (i) => i % 2];
    for (const isFirst of orders) {
      const sourceOf = (i) => filled(isFirst(i) ? `${common} && ${own}` : `${own} && ${common}`, i);
      const { ids, runs } = setOf('json-formula', sourceOf).run(event);
      expect(ids).toEqual([TARGET]);
      // One rule may be left alone under the common test.
      expect(runs).toBeLessThanOrEqual(2);
    }
  });

  test.each([
    ['by rows', (i) => [Math.floor(i / 25), i % 25]],
    ['by columns', (i) => [i % 25, Math.floor(i / 25)]],
  ])('where neither test is rare, added %s', (_, cellOf) => {
    const sourceOf = (i) => `row == ${cellOf(i)[0]} && column == ${cellOf(i)[1]}`;
    const { ids, runs } = setOf('json-formula', sourceOf, {}, 625).run(event);
    expect(ids.map(cellOf)).toEqual([[11, 7]]);
    expect(runs).toBeLessThanOrEqual(2);
  });
});

test.each([
  ['json-formula', 'id == #'],
  ['json-formula', 'contains([1, #], id)'],
  ['jmespath', 'id == `#`'],
  ['jsonata', 'id in [1, #]'],
  ['jsonata', 'id >= # and id <= #'],
])('long integers in %s: %s', (language, template) => {
  // The last two are the same as doubles.
  const ids = [10n ** 19n, 2n * 10n ** 19n, 2n * 10n ** 19n + 1n];
  const { run } = setOf(language, (i) => template.replaceAll('#', ids[i]), {}, ids.length);
  expect(run({ id: ids[2] }, { bigIntegers: true })).toEqual({ ids: [2], runs: 2 });
  expect(run({ id: 2e19 })).toEqual({ ids: [1, 2], runs: 2 });
});

test.each([
  ['id > #', 117],
  ['id >= #', 118],
  ['id < #', 12],
  ['# >= id', 13],
  ['missing > #', 0],
  ['name > #', 0],
])('a bound is exact: %s', (template, matches) => {
  const { ids, runs } = setOf('json-formula', (i) => filled(template, i)).run(event);
  expect([ids.length, runs]).toEqual([matches, matches]);
});

test("a host's field makes candidates of the rules on its path, and of no others", () => {
  const { run } = setOf('json-formula', (i) => `${i % 2 ? 'a' : 'b'}.c == ${i}`);
  const a = new (class {
    valueOf = () => ({ c: 7 });
  })();
  expect(run({ a, b: { c: 8 } })).toEqual({ ids: [7, 8], runs: COUNT / 2 + 1 });
});

test('text beyond the longest key is told apart by running the rule', () => {
  const long = 'x'.repeat(20_000);
  const sources = [
    `a == "${long}1"`,
    `a == "${long}2"`,
    `endsWith(a, "${long}1")`,
    `contains(a, "${long}")`,
  ];
  const { rules, run } = setOf('json-formula', (i) => sources[i], {}, sources.length);
  expect(run({ a: `${long}1` }).ids).toEqual([0, 2, 3]);
  expect(run({ a: 'x' }).runs).toBe(0);
  expect(rules.match({ a: [`${long}`] })).toEqual(loop(rules, { a: [long] }));
});
