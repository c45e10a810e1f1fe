import { describe, expect, test } from 'vitest';
import { compile, load } from '../../src/index.js';
import { outcome, UNKNOWN_FUNCTION } from '../support/outcomes.js';
import { range } from './support.js';

const TERMS = 10_000;
const data = { n: 1, z: 0, s: '', none: [], loop: [] };
data.self = data;
data.loop.push(data.loop);

describe('a flat chain of 10,000 terms', () => {
  test.each([
    ['z', '+n', '', TERMS],
    ['0', '-1', '', -TERMS],
    ['n', '*n', '', 1],
    ['n', '/n', '', 1],
    ['s', '&n', '', '1'.repeat(TERMS)],
    ['none', '~none', '', []],
    ['n', '==n', '', false],
    ['n', '>=n', '', true],
    ['z', '||z', '||n', 1],
    ['n', '&&n>0', '', true],
    ['z', '||n&&z', '', 0],
    ['@', '|self', '.n', 1],
    ['@', '.self', '.n', 1],
    ['loop', '[0]', '|length(@)', 1],
    ['none', '[]', '', []],
    ['none', '|[?a]', '', []],
    ['n', '.abs(@)', '', 1],
    ['n', '.[@][0]', '', 1],
    ['n', '.{a:@}.a', '', 1],
    ['n', '.reduce(@,&current)', '', 1],
    ['if(n', '|!@', ',1,2)', 1],
    ['sum([z', ',n', '])', TERMS],
    ['max(z', ',n', ')', 1],
    ['{a:z', ',a:n', '}', { a: 1 }],
  ])('%s%s…%s', (start, term, end, expected) => {
    const source = start + term.repeat(TERMS) + end;
    const program = compile(source);
    for (const route of [program, load(program.toBytes()), compile(source, { optimize: false })])
      expect(route.evaluate(data)).toEqual(expected);
  });
});

describe('the compiler', () => {
  test.each([
    'rept("a", 1e9)',
    'rept(rept("ab", 1e4), 1e4)',
    `[${range(500, (i) => `rept("${i}", 2000)`)}]`,
    `"a"${' | @ & @'.repeat(40)}`,
    `1${' | [@, @]'.repeat(40)}`,
    `[${range(200)}]${' ~ 1'.repeat(2000)}`,
  ])('folds no more than a little (%#)', (source) => {
    expect(compile(source).toBytes({ strip: true }).length).toBeLessThan(40_000);
  });

  test('leaves an error in constants to run time, where it may never be reached', () => {
    expect(compile('n || [1 / 0, rept("a", 1e12)]').evaluate(data)).toBe(1);
  });

  test('gives a bounded number of warnings', () => {
    const program = compile(range(1000, (i) => `lenght${i}(true)`).join('+'));
    expect(program.warnings).toHaveLength(100);
    expect(outcome(() => program.evaluate({}))).toEqual(UNKNOWN_FUNCTION);
  });

  test('lists a large constant that is used often in linear space', () => {
    const source = `[${Array(100).fill(`\`[${range(300)}]\``)}]`;
    expect(compile(source).disassemble().length).toBeLessThan(source.length / 4);
  });
});
