// Which results are measured before the host gets them, and which are spared that walk.
import { beforeEach, describe, expect, test, vi } from 'vitest';
import * as formula from '../../src/index.js';
import * as jmespath from '../../src/jmespath.js';
import * as jsonata from '../../src/jsonata.js';
import { measure } from '../../src/values/documents.js';
import { outcome } from '../support/outcomes.js';

vi.mock('../../src/values/documents.js', { spy: true });
// With so few copies allowed, each one that the analysis fails to count lets a case through.
vi.mock('../../src/vm/amplification.js', async (original) => ({
  ...(await original()),
  MOST_INPUT_COPIES: 3,
}));
beforeEach(() => void measure.mockClear());

const limits = { sourceLength: 4096, work: 1_000_000, size: 10_000_000, callDepth: 200 };
const big = 'a'.repeat(3e6);
const table = { big };
const seen = vi.fn(() => true);
const functions = {
  see: { parameters: ['value: any'], handler: seen },
  pair: { parameters: ['value: any'], handler: (value) => [value, value] },
  table: { parameters: [], handler: () => table },
};
const COMPILERS = {
  'json-formula': (source) => formula.compile(source, { limits, functions, debug: seen }),
  'json-formula 2.0': (source) => formula.compile(source, { limits, edition: '2.0' }),
  JMESPath: (source) => jmespath.compile(source, { limits, functions, edition: 'community' }),
  JSONata: (source) => jsonata.compile(source, { limits, functions }),
};
const cases = (byLanguage) =>
  Object.entries(byLanguage).flatMap(([language, sources]) =>
    sources.map((source) => [language, source.slice(0, 80), source]),
  );

const ten = Array.from({ length: 10 }, (_, i) => i);
const input = { big, table, ten, zeros: ten.map(() => 0), keyed: { [big]: 1 } };
const globals = { $big: big, $table: table };
const FIVE_BY_THREE = '|[@,@,@,@,@]'.repeat(3);
const FIVE_FIELDS = '.{"a":$,"b":$,"c":$,"d":$,"e":$}';
const LONG = 'x'.repeat(1000);

describe('what is small in memory and vast in print raises', () => {
  test.each(
    cases({
      'json-formula': [
        `rept("a",3e6)${FIVE_BY_THREE}`,
        `big${FIVE_BY_THREE}`,
        `$big${FIVE_BY_THREE}`,
        '[big, big, big, big]',
        '[table, table, table.big, table.big]',
        '[table, values(table), table.*, value(table, "b" & left(big, 0) & "ig")]',
        '[table.*, table.*, table.big, table.big]',
        '{a: big, b: big} | {c: @, d: @}',
        '[left(big, 3e6), trim(big), mid(big, 1, 3e6), split(big, "b")]',
        '[big & "1", big & "2", big & "3", big & "4"]',
        '[keys(keyed), keys(keyed), entries(keyed), keyed]',
        'ten & big',
        'ten[*].[$big]',
        'map(ten, &$table.big)',
        'map(ten, &right($big, 3e6))',
        'map(ten, &table())',
        `map(split(rept("a", 2e4), ""), &"${LONG}")`,
        `map(split(rept("a", 2e4), ""), &{${LONG}: 1})`,
        `map(split(rept("a", 2e4), ""), &\`["${LONG}"]\`)`,
        'reduce(ten, &[accumulated, accumulated], big)',
        'reduce(ten, &accumulated ~ [array], `[]`) | [*].[$big]',
        'zip([big, big], [big, big])',
        '[big, big] | @ ~ @',
        'deepScan({a: {a: {a: {a: big}}}}, "a")',
        'pair(pair(pair(pair(big))))',
        'table() | [@, @, @, @]',
        '[register("_f", &[@, @]), _f(_f(big))]',
        `see(big${FIVE_BY_THREE})`,
        `type(debug(big${FIVE_BY_THREE}))`,
        `length(ten[*].see($big${FIVE_BY_THREE}))`,
        'length([table][*].see([@, @, @, big]))',
        `toString(big${FIVE_BY_THREE})`,
        'big & big & big & big',
      ],
      'json-formula 2.0': ['substitute(big, "b", ten)'],
      JMESPath: [
        `pad_left('', \`3000000\`)${FIVE_BY_THREE}`,
        `big${FIVE_BY_THREE}`,
        `$big${FIVE_BY_THREE}`,
        'ten[*].[$.big]',
        'let $x = big in ten[*].[$x]',
        'let $x = [big, big] in [$x, $x]',
        '[big[1:], big[2:], trim(big), max([big])]',
        'group_by([big, big], &type(@)) | [string, string]',
        "from_items([['a', big], ['b', big]]) | [@, *]",
        `see(big${FIVE_BY_THREE})`,
      ],
      JSONata: [
        `$pad("", 3e6)${FIVE_FIELDS.repeat(3)}`,
        `big${FIVE_FIELDS}`,
        `$big${FIVE_FIELDS}`,
        'ten.$$.big',
        '($x := big; ten.$x)',
        '[big][$$.zeros]',
        'table[$ ? $$.zeros]',
        '$map(ten, function() { big })',
        '($f := function() { big }; $map(ten, $f))',
        '($f := function($v) { [$v, $v] }; $f($f(big)))',
        '($f := function($v, $n) { $n > 0 ? $f([$v, $v], $n - 1) : $v }; $f(big, 3))',
        '$map([big, 1, 2, 3], (function($v, $i, $all) { $all }))',
        '$reduce(ten, function($a, $v) { [$a, $a] }, big)',
        'ten.$substring($big, $)',
        'ten{$string($): $big}',
        'ten.{$big: 1}',
        '$@$all.ten.($all.big)',
        '{"a": {"a": {"a": {"a": big}}}}.**',
        '$match(big, /((((a+))))/)',
        '$eval("[big, big, big, big]")',
        '($x := [1..1e5]; [1..100].{"x": $x})',
        '{"a": [{}, {}, {}, {}]} ~> |a|{"b": $big}|',
        `$see(big${FIVE_FIELDS})`,
      ],
    }),
  )('%s: %s', (language, _, source) => {
    seen.mockClear();
    const program = COMPILERS[language](source);
    expect(outcome(() => void program.evaluate(input, { globals }))?.raises).toBe('LimitError');
    expect(seen).not.toHaveBeenCalled();
  });

  test('where a global replaces a built-in', () => {
    const options = { globals: { ...globals, count: () => table } };
    const program = COMPILERS.JSONata('ten.$count($)');
    expect(outcome(() => void program.evaluate(input, options))?.code).toBe('limit-size');
  });

  test('and so does what is too deep to print', () => {
    const program = formula.compile(`@${'|[@]'.repeat(1500)}`);
    expect(outcome(() => program.evaluate(1))?.code).toBe('limit-data-depth');
  });
});

describe('ordinary work is not measured, and so cyclic input does no harm', () => {
  const a = { id: 'a1', name: 'Ann Lee', n: 2, paid: true };
  a.self = a;
  const cyclic = { a, rows: [a, { ...a, n: 1 }], tag: 'short' };

  test.each(
    cases({
      'json-formula': [
        '[a, a, a]',
        'a || `[]`',
        'rows[?n > 1]',
        'rows[*].{id: id, name: upper(name), n: n * 2, me: self, label: id & "!", tags: tags || `[]`}',
        'rows[*].{me: self, unit: $unit, code: $settings.code}',
        'rows[*].{me: self, link: "https://example.com/a/rather/long/way/to/the/page/" & id}',
        'sortBy(rows, &n)[0:1] ~ rows[?paid].self',
        'values(a) | [*].[id, name, n, paid, self]',
        'rows[*].{me: self, seen: see(n), again: see($settings)}',
        'if(see(a), merge(a, {b: 1}), a)',
      ],
      JMESPath: [
        'let $x = a in $x',
        '[$.a]',
        'let $n = a.n in rows[?n == $n]',
        'rows[*].{me: self, tag: $.tag}',
        'group_by(rows, &id)',
        'max_by(rows, &n)',
      ],
      JSONata: [
        'a ?? []',
        '$$.a',
        'rows[paid]',
        'rows[[0..1]]',
        'rows[0].self[0].self[0].self[0].self',
        'rows^(n).{"me": self, "first": $substring(name, 1), "tag": $$.tag, "unit": $unit}',
        '($least := 1; rows[n > $least])',
        '$map(rows, function($row) { {"me": $row, "tag": tag} })',
        '$filter(rows, function($row) { $row.n > 1 })',
      ],
    }),
  )('%s: %s', (language, _, source) => {
    const options = { globals: { $unit: 'kg', $settings: { code: 7, table } } };
    expect(COMPILERS[language](source).evaluate(cyclic, options)).toBeTypeOf('object');
    expect(measure).not.toHaveBeenCalled();
  });
});

test('one program is measured or not by what each evaluation repeats', () => {
  const program = COMPILERS.JMESPath('ten[*].[$.tag]');
  const walks = (tag) => {
    measure.mockClear();
    program.evaluate({ ten, tag });
    return measure.mock.calls.length;
  };
  expect(['x'.repeat(40), 'x'.repeat(41), 7, [], {}, null].map(walks)).toEqual([0, 1, 0, 1, 1, 0]);
});
