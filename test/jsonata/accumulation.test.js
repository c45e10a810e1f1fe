// Building a value a little at a time is ordinary work. Keeping every copy of it is not.
import jsonata from 'jsonata';
import { describe, expect, test } from 'vitest';
import { encode } from '../../src/bytecode/encoder.js';
import { Compilation } from '../../src/compiler/compilation.js';
import { generate } from '../../src/compiler/generator.js';
import { call, constant, CURRENT, extend } from '../../src/compiler/tree.js';
import { Environment } from '../../src/engine/environment.js';
import dropIn, { compile, evaluate, load } from '../../src/jsonata.js';
import { createLanguage } from '../../src/languages/jsonata/language.js';
import { seeded } from './pictures/support.js';
import { deepFreeze, fails, outcome } from './support.js';

const SERVER = { sourceLength: 4096, work: 1_000_000, size: 10_000_000, callDepth: 200 };
/** Room for 60 arrays of 1,000 items, where a fold over that many drops 500 times as much. */
const TIGHT = { size: 1_000_000 };

const upTo = (count) => Array.from({ length: count }, (_, i) => i + 1);
const fold = (body, seed = '[]') => `$reduce(r, function($a, $v) { ${body} }, ${seed})`;
const run = (source, count, limits) =>
  outcome(() => compile(source, { limits }).evaluate({ r: upTo(count) }));

describe('under the server settings', () => {
  test.each([
    '$append($a, $v)',
    '$append($a, [$v])',
    '$a ~> $append($v)',
    '[$a, $v]',
    '$v > 0 ? $append($a, $v) : $a',
    '($n := $count($a); $append($a, $n + 1))',
    '$append($a, $exists($a[-1]) ? $a[-1] + 1 : 1)',
  ])('%s gathers 10,000 numbers', (body) => {
    expect(run(fold(body), 10_000, SERVER)).toEqual(upTo(10_000));
  });

  test('so does the default export', async () => {
    const expression = dropIn(fold('$append($a, $v)'), { limits: SERVER });
    expect(await expression.evaluate({ r: upTo(10_000) })).toEqual(upTo(10_000));
  });

  test('$merge gathers 2,000 fields', () => {
    const body = '($k := "k" & $v; $merge([$a, {$k: $v + ($lookup($a, $k) ?? 0)}]))';
    expect(run(fold(body, '{}'), 2000, SERVER)).toEqual(
      Object.fromEntries(upTo(2000).map((n) => [`k${n}`, n])),
    );
  });

  test.each(['$a & $v', '$join([$a, $string($v)])'])('%s gathers 5,000 numbers', (body) => {
    expect(run(fold(body, '""'), 5000, SERVER)).toBe(upTo(5000).join(''));
  });
});

describe('the copies that are dropped do not count towards size', () => {
  test.each([
    `$reverse(${fold('$append($v, $a)')})`,
    fold('$append($append($a, $v), [])'),
    fold('$sort($append($a, $v))'),
    `${fold('{"all": $append($a.all, $v), "last": $v}', '{}')}.all`,
    '($f := function($a, $v) { $append($a, $v) }; $reduce(r, $f, []))',
    '$reduce(r, $append, [])',
    '($f := function($a, $n) { $n > 1000 ? $a : $f($append($a, $n), $n + 1) }; $f([], 1))',
    '($g := function($n) { $n }; $f := function($a, $n) { $n > 1000 ? $a : $f([$a, $g($n)], $n + 1) }; $f([], 1))',
    '($f := function($n) { $n = 0 ? [] : $append($f($n - 1), $n) }; $f(1000))',
  ])('%s', (source) => {
    expect(run(source, 1000, TIGHT)).toEqual(upTo(1000));
  });
});

describe('what stays in memory does', () => {
  const COPY = '$append($$.r, $v)';

  test.each([
    fold(`$append($a, {"kept": ${COPY}})`),
    fold(`$append({"kept": ${COPY}}, $a)`),
    fold(`{"before": $a, "kept": ${COPY}}`, '{}'),
    fold(`($c := ${COPY}; $b := $a; [function() { [$b, $c] }])`),
    fold(`[$append(?, [$a, {"kept": ${COPY}}])]`),
    fold(`($f := function() { $c }; $c := ${COPY}; [$f, $a])`),
    // The evaluation's marks hold each of these arrays.
    fold(`($count([1].[${COPY}]); [$v])`),
    // A slice holds all of the text that it was cut from.
    fold('$append($substring($pad("", 1e4, "€"), 0, 20), $a)'),
    `($f := function($a, $v) { $v = 0 ? $a : $f({"before": $a, "kept": ${COPY}}, $v - 1) }; $f({}, 1000))`,
    `($f := function($v) { $v = 0 ? 0 : ($c := ${COPY}; $f($v - 1) + $count($c)) }; $f(1000))`,
  ])('%s', (source) => {
    expect(run(`$exists(${source})`, 1000, TIGHT)).toEqual(fails('limit-size'));
  });

  test('even if forged code hides it in an older variable', () => {
    const { library, settings } = new Environment(createLanguage());
    const cell = { name: '' };
    const read = { kind: 'local', local: cell };
    const r = () => extend(CURRENT, [{ kind: 'member', path: ['r'] }]);
    const held = { kind: 'array', items: [call('%read', [read]), call('$reverse', [r()])] };
    const body = call('%exists', [call('%write', [read, held])]);
    const turn = call('%lambda', [{ kind: 'closure', body }, constant(2), constant('')]);
    const tree = {
      kind: 'block',
      locals: [cell],
      statements: [{ target: cell, value: call('%cell', [constant(0)]) }],
      result: call('%fold', [r(), turn, constant(0)], undefined, 'invoke'),
    };
    const bytes = encode(generate(tree, 'jsonata', new Compilation('', library, settings)), true);
    const program = load(bytes, { limits: TIGHT });
    expect(program.evaluate({ r: upTo(10) })).toBe(true);
    expect(outcome(() => program.evaluate({ r: upTo(1000) }))).toEqual(fails('limit-size'));
  });
});

describe('adding in place cannot be seen', () => {
  const ITEMS = [
    ...['$v', '[$v]', '[[$v]]', 'none', '$i', '{"k" & $i: $v}', '{"n": $count($a)}', '$a.n'],
    ...['$a', '[[$a]]', '{"old": $a}', '$a[0]', '{"x": $a[0]}', '$a[-1]', '{"x": $a[true]}'],
    ...['{"x": $a[]}', '{"x": $a.$}', '{"x": $a.n.%}', '{"x": $a@$y.$y}', '{"x": ($a)}'],
    ...['$string($a)', '{"x": $keys($a)}', '{"x": $distinct($a)}', '{"x": $eval("$a")}'],
    ...['{"x": $a ?? 1}', '{"x": $append($a, none)}', '{"x": function() { $a }()}', '$v in $a'],
    ...['($count := function($x) { {"x": $x} }; $count($a))', '{"x": $a ~> $append(none)}'],
  ];
  const STEPS = [
    (x) => `$append($a, ${x})`,
    (x) => `$a ~> $append(${x})`,
    (x) => `[$a, ${x}]`,
    (x) => `$merge([$a, ${x}])`,
    (x, y) => `$merge([$a, ${x}, ${y}])`,
    (x, y) => `($b := ${x}; [$a, {"b": $b}, ${y}])`,
    (x, y) => `$i % 3 = 2 ? ${x} : $append($a, ${y})`,
    (x, y) => `$i > 2 ? $merge([$a, ${x}]) : $append($a, ${y})`,
    (x) => `($a := {"k": 1}; $merge([$a, ${x}]))`,
  ];
  const data = deepFreeze({ r: [1, 2, 3, 4, 5], list: [0], object: { n: 0 } });

  test('a function that is written in place gives what one in a variable does', () => {
    const { pick } = seeded(5);
    let inPlace = 0;
    for (let round = 0; round < 1200; round++) {
      const lambda = `function($a, $v, $i) { ${pick(STEPS)(pick(ITEMS), pick(ITEMS))} }`;
      const seed = pick(['[]', '{}', 'list', 'object', 'none']);
      const program = compile(`$reduce(r, ${lambda}, ${seed})`);
      inPlace += program.disassemble().includes('%accumulator');
      expect(
        outcome(() => program.evaluate(data)),
        program.source,
      ).toEqual(outcome(() => evaluate(`($f := ${lambda}; $reduce(r, $f, ${seed}))`, data)));
    }
    expect(inPlace).toBeGreaterThan(200);
  });

  test.each([
    `r.${fold('$append($a, $v)', '$$.list').replace('(r,', '([1..$],')}`,
    fold('$append($a, {"inner": $reduce([1..$v], function($b, $w) { [$b, $w] }, $a[-1].inner)})'),
    `($x := ${fold('[$a, $v]')}; {"first": $x, "second": ${fold('[$a, $v]', '$x')}})`,
  ])('%s agrees with the jsonata package', async (source) => {
    const expected = JSON.stringify(await jsonata(source).evaluate(structuredClone(data)));
    expect(evaluate(source, data)).toEqual(JSON.parse(expected));
  });

  test('the limit on sequences still holds', () => {
    const program = compile(fold('$append($a, [$v, $v])'), { sequence: 9 });
    expect(program.evaluate({ r: upTo(4) })).toHaveLength(8);
    expect(outcome(() => program.evaluate({ r: upTo(5) }))).toEqual(fails('D2015'));
  });
});
