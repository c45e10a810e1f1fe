// Measuring a result refuses what is vast in print, and lets ordinary jobs through.
import { describe, expect, test, vi } from 'vitest';
import { Effort } from '../../src/analysis/effort.js';
import { compile } from '../../src/index.js';
import * as jmespath from '../../src/jmespath.js';
import * as jsonata from '../../src/jsonata.js';
import { exceeds, outcome } from '../support/outcomes.js';
import { nested, range } from './support.js';

const SERVER = { work: 1_000_000, size: 10_000_000 };
const functions = {
  look: { parameters: ['id: any'], handler: (id) => ({ ids: [id], ok: true }) },
  flat: { parameters: ['id: any'], handler: (id) => ({ id, ok: true }) },
  see: { parameters: ['value: any'], handler: () => true },
  same: { parameters: ['value: any'], handler: (value) => value },
};
const run = (source, data, limits = SERVER) =>
  outcome(() => compile(source, { limits, functions }).evaluate(data));
const copies = (count, source) => `[${range(count, () => source)}]`;

const rows = range(10_000, (id) => ({ id, name: `Row ${id}`, tags: ['x'], o: { a: { b: id } } }));

test('the input may be held eight times whatever its size, and what was built three times', () => {
  const big = 'a'.repeat(3e6);
  expect(run(copies(8, 'big'), { big })).toHaveLength(8);
  expect(run(copies(9, 'big'), { big })).toEqual(exceeds('size'));
  expect(run(`rept("a", n) | ${copies(3, '@')}`, { n: 3e6 })).toHaveLength(3);
  expect(run(`rept("a", n) | ${copies(4, '@')}`, { n: 3e6 })).toEqual(exceeds('size'));
});

test("a host's small records are paid for, and have nothing measured", () => {
  const data = { big: 'a'.repeat(2e7), ids: range(1000) };
  expect(run('[big, ids[*].flat(@)]', data)).toHaveLength(2);
  const kinds = ['ids[*].abs(@)', 'ids[*].flat(@)'].map((source) => `length(${source})`);
  expect(kinds.map((source) => run(source, data, { size: 30_000 }))).toEqual([
    1000,
    exceeds('size'),
  ]);
});

describe('a job does not run out of work for being measured:', () => {
  test.each([
    [copies(9, '@'), 9],
    [`[*].${copies(9, 'o')}`, rows.length],
    ['[*].{row: @, found: look(id)}', rows.length],
    ['[?look(id).ok && see(@)]', rows.length],
    [copies(12, '[?id > 5000]'), 12],
  ])('%s', (source, length) => {
    expect(run(source, rows)).toHaveLength(length);
  });

  test('but handing out ever more does', () => {
    const source = `[*].see(${copies(100, 'o')})`;
    const data = range(2000, () => ({ o: range(100) }));
    expect(run(source, data)).toEqual(exceeds('work'));
  });
});

describe('a shared part is walked once', () => {
  function watched() {
    const read = vi.fn(() => 1);
    return { read, part: Object.defineProperty(range(1000), 0, { get: read }) };
  }

  test('in a result', () => {
    const { read, part } = watched();
    expect(run(`part | ${copies(9, '@')} | ${copies(9, '@')}`, { part })).toHaveLength(9);
    expect(read).toHaveBeenCalledTimes(1);
  });

  test('in all the calls that a host makes of a JSONata function', () => {
    const { read, part } = watched();
    const handler = (each) => range(20, () => each()).length;
    const program = jsonata.compile('$often(function() { {"a": box} })', { limits: SERVER });
    expect(program.evaluate({ box: { part } }, { globals: { often: handler } })).toBe(20);
    // Each call also looks in its result for functions, and pays for that.
    expect(read).toHaveBeenCalledTimes(1 + 20);
  });

  test('and still counts its depth wherever it is held', () => {
    const data = { deep: nested(90, (inner) => [inner, range(50)]) };
    const source = (levels) => `[${copies(9, 'deep')}, deep${' | [@]'.repeat(levels)}]`;
    expect(run(source(5), data, { dataDepth: 100 })).toHaveLength(2);
    expect(run(source(15), data, { dataDepth: 100 })).toEqual(exceeds('data-depth'));
  });

  test('and its escapes', () => {
    const data = { part: [...range(200), '\u0001'.repeat(3e5)] };
    expect(run(copies(9, 'part'), data)).toEqual(exceeds('size'));
  });
});

describe('cyclic input is passed on', () => {
  const team = { members: [] };
  team.members = range(30, (id) => ({ id, team, friends: [] }));
  for (const member of team.members) member.friends.push(...team.members);

  test.each([copies(20, 'members[0]'), 'members[*].same(team)', 'members[?same(@) && see([@])]'])(
    '%s',
    (source) => {
      expect(run(source, team).length).toBeGreaterThanOrEqual(20);
    },
  );

  test('from a variable, for each row', () => {
    const source = 'let $first = members[0] in members[*].[$first]';
    const program = jmespath.compile(source, { edition: 'community' });
    expect(program.evaluate(team)[29][0]).toBe(team.members[0]);
  });

  test('and hides nothing that is vast', () => {
    const source = `[members[0], rept("a", 3e6) | ${copies(5, '@')}]`;
    expect(run(source, team)).toEqual(exceeds('size'));
  });
});

test('the analysis of a long program gives up in time for the timeout, and the result is measured', () => {
  const program = compile(`big${' | [@, @][0]'.repeat(1000)} | ${copies(9, '@')}`, {
    limits: { ...SERVER, timeout: 10 },
  });
  const clock = vi.spyOn(performance, 'now').mockReturnValue(0);
  const spend = vi.spyOn(Effort.prototype, 'spend');
  const answer = outcome(() => program.evaluate({ big: 'a'.repeat(3e6) }));
  const steps = spend.mock.calls.reduce((sum, [count]) => sum + count, 0);
  for (const spy of [clock, spend]) spy.mockRestore();
  expect(answer).toEqual(exceeds('size'));
  expect(steps).toBeLessThan(6000);
});
