import { describe, expect, test } from 'vitest';
import jsonata, { compile, evaluate } from '../../src/jsonata.js';
import { RUNAWAYS } from './runaways.js';
import { fails, outcome, errorOf } from './support.js';

const SMALL = { work: 3e6, size: 2e7 };
const repeat = (term, count, separator) => Array(count).fill(term).join(separator);

describe('runaways', () => {
  test.each(RUNAWAYS)('%s', (source) => {
    expect(errorOf(() => compile(source, { limits: SMALL }).evaluate(null)).name).toBe(
      'LimitError',
    );
  });

  test.each([RUNAWAYS[1], '$pad("", 1e12)'])('the default limits stop %s', (source) => {
    expect(errorOf(() => evaluate(source, null)).name).toBe('LimitError');
  });

  test.each([
    '($f := function() { $call($f) }; $f())',
    '[1..1e4].$call(function() { $count([1..1e4].($ + 1)) })',
  ])('a host that calls back does not reset the limits: %s', async (source) => {
    const expression = jsonata(source, { limits: SMALL });
    const result = expression.evaluate(null, { call: async (f) => (await null, f()) });
    await expect(result).rejects.toMatchObject({ name: 'LimitError' });
  });

  test('a host function is never given a value that is vast in print', () => {
    const source = '$f($reduce([1..60], function($x, $i) { [[$x], [$x]] }))';
    const globals = { f: () => expect.unreachable() };
    expect(errorOf(() => compile(source, { limits: SMALL }).evaluate(null, { globals })).name).toBe(
      'LimitError',
    );
  });
});

test('a picture that is used again is not paid for again', () => {
  const program = compile('$count([1..1000].$fromMillis($, "[Y]-[M01]-[D01] [H01]:[m01]"))', {
    limits: { work: 500_000 },
  });
  expect(program.evaluate(null)).toBe(1000);
});

describe('work that no length tells is paid for', () => {
  const stopped = (source, work, input = null) =>
    outcome(() => compile(source, { limits: { work } }).evaluate(input));

  test('trying the ways to divide a date', () => {
    const source = '$count([1..20].$toMillis($$, "[Ya][Ma][Da]!"))';
    expect(stopped(source, 100_000, 'abc')).toBe(0);
    expect(stopped(source, 100_000, 'a'.repeat(25))).toEqual(fails('limit-work'));
  });

  test('analysing a picture anew for other symbols', () => {
    const source = '$count([1..1000].$formatNumber(1, "0", {"NaN": $ % 2 ? $$[0] : $$[1]}))';
    expect(stopped(source, 700_000, ['a', 'a'])).toBe(1000);
    expect(stopped(source, 700_000, ['a', 'b'])).toEqual(fails('limit-work'));
  });

  test('changing the case of text beyond Latin-1', () => {
    expect(stopped('$length($lowercase($))', 100_000, 'É'.repeat(1e5))).toBe(1e5);
    expect(stopped('$length($lowercase($))', 100_000, 'Σ'.repeat(1e5))).toEqual(
      fails('limit-work'),
    );
  });

  test("compiling, which goes by $eval's tokens and not by its characters", () => {
    expect(stopped('$length($eval($))', 1e6, JSON.stringify('a'.repeat(4000)))).toBe(4000);
    expect(stopped('$eval($)', 1e6, repeat('1', 2000, '+'))).toEqual(fails('limit-work'));
    // This one never gets beyond the parser.
    expect(stopped('$eval($)', 1e6, `${repeat('1', 2000, '+')})`)).toEqual(fails('limit-work'));
  });
});

describe('text that is small in memory until it is read', () => {
  const limits = { size: 2e6 };
  const matcher = 'function($s) { {"start": 1, "end": 2} }';

  // Each `&` only refers to $s, and each of these makes V8 copy it.
  test.each(['$pad("", 0, $t)', '{} ~> |$|{}, $t|', '[1, 2]{$t: $none}', `$split($t, ${matcher})`])(
    '%s pays for the copy',
    (use) => {
      const source = `($s := $pad("", 1e4, "€"); $count([1..200].($t := $s & $; ${use}; $t)))`;
      expect(compile(source.replace(use, '1'), { limits }).evaluate(null)).toBe(200);
      expect(outcome(() => compile(source, { limits }).evaluate(null))).toEqual(
        fails('limit-size'),
      );
    },
  );

  test('so do the pieces between matches that go backwards', () => {
    const source = `($m := function() { {"start": 1e4, "end": 0, "next": $m} };
      $count($split($pad("", 1e4), $m, 200)))`;
    expect(outcome(() => compile(source, { limits }).evaluate(null))).toEqual(fails('limit-size'));
  });
});

test('a width that is no number does not switch the size limit off', () => {
  const program = compile('($pad("", a / a); $pad("", 1e6))', { limits: { size: 1e5 } });
  expect(outcome(() => program.evaluate({ a: 0 }))).toEqual(fails('limit-size'));
});

describe('calls', () => {
  test('tail calls need no stack', () => {
    const source = '($f := function($n) { $n = 0 ? "done" : ($m := $n - 1; $f($m)) }; $f(100000))';
    expect(compile(source, { limits: { callDepth: 2 } }).evaluate(null)).toBe('done');
  });

  test("other calls do not use JavaScript's", () => {
    const source = '($f := function($n) { $n = 0 ? 0 : 1 + $map($n - 1, $f) }; $f(50000))';
    expect(compile(source, { limits: { callDepth: 200_000 } }).evaluate(null)).toBe(50_000);
  });
});

describe('deep and cyclic data', () => {
  const nest = (wrap) => Array.from({ length: 100_000 }).reduce(wrap, 0);
  const [cyclicList, cyclicObject] = [[], {}];
  cyclicList.push(cyclicList);
  cyclicObject.a = cyclicObject;
  const lists = [nest((inner) => [inner]), nest((inner) => [inner]), cyclicList];
  const objects = [nest((a) => ({ a })), nest((a) => ({ a })), cyclicObject];
  const tooDeep = (source, [x, y, cyclic]) => {
    for (const input of [
      { x, y },
      { x: cyclic, y },
    ])
      expect(outcome(() => evaluate(source, input))).toEqual(fails('limit-data-depth'));
  };

  test.each([
    'x.**',
    '$string(x)',
    'x & ""',
    'x = y',
    '$clone(x)',
    '$distinct([[x], [y]])',
    'x ~> |a|{}|',
  ])('%s', (source) => {
    tooDeep(source, lists);
    tooDeep(source, objects);
  });

  test.each(['x.a', 'x.*', '$boolean(x)', '$keys(x)', '$spread(x)', '$lookup(x, "a")'])(
    '%s',
    (source) => {
      tooDeep(source, lists);
    },
  );

  test('what does not walk them is not troubled', () => {
    expect(evaluate('$type(x.a.a.a)', { x: cyclicObject })).toBe('object');
  });
});

describe('long and deep source', () => {
  test.each([
    ['a', ' + ', 10_000],
    ['a = 1', ' and ', true],
    ['a = 2', ' or ', false],
    ['$', '.', { a: 1 }],
    ['$[0]', '.', { a: 1 }],
    ['$abs(a)', '; ', 1],
    ['$x := a', '; ', 1],
  ])('10,000 of %s joined by "%s"', (term, separator, expected) => {
    expect(evaluate(`(${repeat(term, 10_000, separator)})`, { a: 1 })).toEqual(expected);
  });

  test.each([' ~> $abs()', '[$ = 1]', '^($)'])('10,000 of %s', (suffix) => {
    expect(evaluate(`a${suffix.repeat(10_000)}`, { a: 1 })).toBe(1);
  });

  test.each([
    ['(', ')'],
    ['[', ']'],
    ['{"a":', '}'],
    ['-', ''],
    ['a[', ']'],
    ['$abs(', ')'],
    ['function(){', '}'],
    ['a ? 1 : ', ''],
    ['$x := ', ''],
    ['<<{', '}>>'],
    ['', '()'],
  ])('%s…%s may nest only so far', (open, close) => {
    const nested = (depth) => `${open.repeat(depth)}a${close.repeat(depth)}`;
    expect(() => compile(nested(250))).not.toThrow();
    expect(outcome(() => compile(nested(300)))).toEqual(fails('limit-nesting'));
    expect(outcome(() => compile(nested(20_000)))).toEqual(fails('limit-nesting'));
  });

  test('parents may climb only so far in all', () => {
    const climbing = (steps) => `${'a.'.repeat(steps)}${'%.'.repeat(steps)}a`;
    expect(() => compile(climbing(1000))).not.toThrow();
    expect(outcome(() => compile(climbing(4000)))).toEqual(fails('limit-source-length'));
  });

  test('a regular expression may nest only so far', () => {
    const nested = (depth) => `$contains("a", /${'('.repeat(depth)}[(]?a${')'.repeat(depth)}/)`;
    expect(evaluate(nested(64), null)).toBe(true);
    expect(outcome(() => compile(nested(65)))).toEqual(fails('S0303'));
  });
});
