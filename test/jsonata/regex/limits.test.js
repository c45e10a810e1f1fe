import { RE2JS } from 're2js';
import { describe, expect, test, vi } from 'vitest';
import { compile, createEngine } from '../../../src/jsonata.js';
import { fails, outcome } from '../support.js';
import { budgetOf, meteredSearch } from './support.js';

/** The manual's settings for a server, but for the timeout, which a busy machine could reach. */
const SERVER = { sourceLength: 4096, work: 1_000_000, size: 10_000_000, callDepth: 200 };
const TIMEOUT = fails('D1012');

const run = (source, data, limits = SERVER, options) =>
  outcome(() => compile(source, { limits, ...options }).evaluate(data));

const ATTACK = `${'a'.repeat(40)}!`;
const PROSE = 'the quick brown fox, jumps over 13 lazy dogs\n'.repeat(22_000);

describe('a runaway match', () => {
  const RUNAWAYS = [
    [/^(a+)+$/, ATTACK],
    [/^(a|a)*$/, ATTACK],
    [/^(?:a|A)*$/i, ATTACK],
    [/(?=(a+)+$)/, ATTACK.replace('!', '\n!')],
    [/(?<=^!(a+)+)!/, ATTACK],
    [/^(a*)*\1b/, ATTACK],
    [new RegExp(`${'a?'.repeat(40)}a{40}[^a!]`), ATTACK],
    [new RegExp(`${'(?:a|a)'.repeat(40)}b`), ATTACK],
    [/(?:(?:(?:\b|){999}){999}){999}[^a!]/, ATTACK],
    [/a.*a.*a.*b/, `${'a'.repeat(1e5)}\nb`],
    [/a\s*\s*b/, `a${' '.repeat(1e6)}!`.replace(/ {9}/, '\t')],
    [/\w{1000}\w{1000}\w{1000}\b\W/, 'a'.repeat(2e5)],
    [/(a*)\1\W/i, 'a'.repeat(1e5)],
  ];

  test.each(RUNAWAYS)('%s is stopped by the work limit', (regex, text) => {
    expect(run(`$contains($, ${regex})`, text, { work: 1e6 })).toEqual(fails('limit-work'));
  });

  test.each(RUNAWAYS)('%s is stopped by the timeout', (regex, text) => {
    const limits = { work: Infinity, size: Infinity, timeout: 10 };
    expect(run(`$contains($, ${regex})`, text, limits)).toEqual(TIMEOUT);
  });

  test.each([
    '$match($, R)',
    '$split($, R)',
    '$replace($, R, "")',
    '$ ~> R',
    '($ ~> R) ? 1 : 0',
    'R($)',
    '$eval("$contains($, R)")',
  ])('%s is stopped', (source) => {
    expect(run(source.replace('R', '/^(a+)+$/'), ATTACK)).toEqual(fails('limit-work'));
  });

  test('is stopped when RegExp is given as the RegexEngine', () => {
    expect(run('$ ~> /^(a+)+$/', ATTACK, SERVER, { RegexEngine: RegExp })).toEqual(
      fails('limit-work'),
    );
  });

  test('leaves the pattern as good as new', () => {
    const program = compile('$match($, /^(a+)+(b)?$/).groups', { limits: SERVER });
    expect(outcome(() => program.evaluate(ATTACK))).toEqual(fails('limit-work'));
    expect(program.evaluate('aab')).toEqual(['aa', 'b']);
  });

  test('finding all matches pays for what each search reads beyond its match', () => {
    expect(run('$match($, /a.*b|a/)', 'a'.repeat(5000))).toEqual(fails('limit-work'));
  });

  test('native searches pay for their worst case', () => {
    const source = (regex) => `$count([1..4000].$contains($$, ${regex}))`;
    expect(run(source(/b/), 'a'.repeat(400))).toBe(4000);
    expect(run(source(/a{45}b/), 'a'.repeat(400))).toEqual(fails('limit-work'));
  });
});

describe('the backtracking stack', () => {
  const DEEP = '$contains($, /^(?:a|ab)*$/)';

  test("is not JavaScript's", () => {
    expect(run(DEEP, 'a'.repeat(1e6), {})).toBe(true);
  });

  test.each([DEEP, '$contains($, /^(?:(a)|b)*$/)'])('counts against size in %s', (source) => {
    expect(run(source, 'a'.repeat(1e6), { size: 1e7 })).toEqual(fails('limit-size'));
  });

  test('counts only while it is in use', () => {
    const source = `$count([1..100].${DEEP.replace('$,', '$$$$,')})`;
    expect(run(source, 'a'.repeat(1e4), { size: 1e6 })).toBe(100);
  });

  test('needs no text to grow', () => {
    expect(run('$contains("", /(?:()){2000000000}/)', {}, { size: 1e6 })).toEqual(
      fails('limit-size'),
    );
  });
});

describe("a megabyte of prose is searched within a server's limits", () => {
  test.each([
    /needle/i,
    /\w+@\w+\.com/,
    /\s+$x/,
    /.*needle/,
    /fox.*needle/,
    /\b(?:error|warning|fatal)\b/,
    /[0-9a-f]{8}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{12}/,
    /https?:\/\/[^\s/]+\/\S*/,
    /^\s*#.*$/m,
    /^[\w\s,]*!$/,
    /\w+px|\w+em!/,
    /(\w+@\w+)/,
  ])('for %s', (regex) => {
    expect(run(`$contains($, ${regex})`, PROSE)).toBe(false);
  });

  test('a plain pattern costs no more than reading the text', () => {
    expect(run('$contains($, /needle/)', PROSE, { work: PROSE.length / 4 + 5000 })).toBe(false);
  });
});

describe('compiling', () => {
  test('does not spell out counted repeats', () => {
    expect(run('$contains("aaa", /(((a{1,9999}){1,9999}){1,9999}){3}/)')).toBe(true);
    expect(run('$contains("aaa", /a{99999999999999999999}/)')).toBe(false);
  });

  test.each([
    ['a long pattern', 'a|'.repeat(16_000)],
    ['folding wide ranges', '[\u0100-\uffff]'.repeat(400)],
  ])('pays for %s', (_, source) => {
    expect(run(`$contains("", /${source}/i)`, {}, { work: 1e6 })).toEqual(fails('limit-work'));
    expect(run(`$contains("", /${source}/i)`, {}, {})).toBeTypeOf('boolean');
  });

  test('the deepest pattern that is allowed can be metered', () => {
    const regex = new RegExp(`${'(?<=('.repeat(32)}a+${')*)'.repeat(32)}b`, 'g');
    expect(meteredSearch(regex)('aab', 0, budgetOf()).index).toBe(2);
  });
});

describe("a host's engine", () => {
  const spied = () => {
    const [built, searched] = [vi.fn(), vi.fn()];
    class RegexEngine {
      lastIndex = 0;

      constructor({ source }) {
        built(source);
        this.pattern = RE2JS.compile(source);
      }

      exec(text) {
        searched();
        const matcher = this.pattern.matcher(text);
        if (!matcher.find(this.lastIndex)) return null;
        return Object.assign([matcher.group()], { index: matcher.start() });
      }
    }
    return { built, searched, options: { RegexEngine } };
  };
  const WIDE = String.raw`/\w{1000}\w{1000}\w{1000}\b\W/`;

  test.each([
    [`$contains($pad("",2e5,"a"),${WIDE})`, SERVER, fails('limit-work')],
    [`$contains($pad("",2e5,"a"),${WIDE})`, {}, fails('limit-work')],
    [`${WIDE}($pad("",2e5,"a"), 1)`, SERVER, fails('limit-work')],
    [`$contains($pad("",2e5,"a"),${WIDE})`, { work: Infinity, timeout: 2000 }, TIMEOUT],
  ])('is not given %s under %o', (source, limits, expected) => {
    const { searched, options } = spied();
    expect(run(source, {}, limits, options)).toEqual(expected);
    expect(searched).not.toHaveBeenCalled();
  });

  test('is not asked to spell out more states than can be paid for', () => {
    const { built, options } = spied();
    const source = `$contains("a", /${'a{1000}'.repeat(500)}/)`;
    expect(run(source, {}, SERVER, options)).toEqual(fails('limit-size'));
    expect(built).not.toHaveBeenCalled();
  });

  test.each([
    [String.raw`$contains($, /\w+@\w+\.com/)`, PROSE, false],
    [String.raw`$contains($, /^.{1,500}$/)`, 'a'.repeat(1e5), false],
    [String.raw`$count($match($, /\d{1,40}/))`, PROSE.slice(0, 9000), 200],
  ])('still runs %s on a long text', (source, text, expected) => {
    expect(run(source, text, SERVER, spied().options)).toBe(expected);
  });

  test('its patterns are kept, as far as memory allows', () => {
    const built = vi.fn();
    const RegexEngine = class {
      exec = () => null;
      constructor() {
        built();
      }
    };
    const engine = createEngine({ RegexEngine });
    const search = (i) => engine.evaluate(`$contains("", /${i}(a{1000}){10}/)`, {});
    [0, 1, 0].forEach(search);
    expect(built).toHaveBeenCalledTimes(2);
    for (let i = 2; i < 20; i++) search(i);
    [19, 0].forEach(search);
    expect(built).toHaveBeenCalledTimes(21);
  });
});
