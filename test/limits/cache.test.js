import { expect, test } from 'vitest';
import { MOST_CHARACTERS, MOST_PROGRAMS, ProgramCache } from '../../src/engine/program-cache.js';
import { range } from './support.js';

/** Gives a function that uses some sources, and tells which of them had to be compiled. */
function watchedCache() {
  const compiled = [];
  const cache = new ProgramCache((source) => {
    compiled.push(source);
    if (source === 'invalid') throw new SyntaxError(source);
    return { source };
  });
  return (...sources) => {
    compiled.length = 0;
    for (const source of sources) expect(cache.get(source).source).toBe(source);
    return [...compiled];
  };
}

test('a source is compiled once', () => {
  expect(watchedCache()('a', 'a', '__proto__', '', 'a', '__proto__', '')).toEqual([
    'a',
    '__proto__',
    '',
  ]);
});

test('a full cache drops the program that was used longest ago', () => {
  const use = watchedCache();
  use(...range(MOST_PROGRAMS, String));
  expect(use('0', '2', 'new', '0', '2', '3')).toEqual(['new']);
  expect(use('1', '4')).toEqual(['1', '4']);
});

test('long sources count for their length', () => {
  const use = watchedCache();
  const [a, b, c] = ['a', 'b', 'c'].map((letter) => letter.repeat(MOST_CHARACTERS / 2));
  expect(use(a, b, a, b)).toHaveLength(2);
  expect(use(c, b, a).map((source) => source[0])).toEqual(['c', 'a']);
});

test('a source that fails to compile takes no place', () => {
  const use = watchedCache();
  const sources = range(MOST_PROGRAMS, String);
  use(...sources);
  expect(() => use('invalid')).toThrow(SyntaxError);
  expect(use(...sources)).toEqual([]);
});
