// Generated expressions, against the two packages that the editions replace.
import { search as communitySearch } from '@jmespath-community/jmespath';
import jmespathJs from 'jmespath';
import { isDeepStrictEqual } from 'node:util';
import { expect, test } from 'vitest';
import { COMMUNITY_FORMS, randomDocument, randomExpression, seededRandom } from './generators.js';
import { deepFreeze, outcome } from '../support/outcomes.js';
import { ROUTES } from './support.js';

const EXPRESSIONS = 1500;
const DOCUMENTS = 4;
const FAILED = Symbol('failed');

function theirs(search, data, source) {
  try {
    // The packages may change their input, and may give undefined for null.
    return JSON.parse(JSON.stringify(search(structuredClone(data), source) ?? null));
  } catch {
    return FAILED;
  }
}

function ours(program, data) {
  const result = outcome(() => program.evaluate(data));
  return result?.code === undefined ? result : FAILED;
}

/** Gives the shortest disagreements, and how many answers were more than null or empty. */
function compareWith(search, edition, seed, forms) {
  const random = seededRandom(seed);
  const disagreements = [];
  let substantial = 0;
  for (let i = 0; i < EXPRESSIONS; i++) {
    const source = randomExpression(random, forms);
    const programs = Object.values(ROUTES).map((route) => route(source, { edition }));
    for (let j = 0; j < DOCUMENTS; j++) {
      const data = deepFreeze(randomDocument(random));
      const expected = theirs(search, data, source);
      const actual = programs.map((program) => ours(program, data));
      if (actual.some((result) => !isDeepStrictEqual(result, expected)))
        disagreements.push({ source, data, expected, actual });
      if (expected !== FAILED && expected !== null && expected.length !== 0) substantial++;
    }
  }
  disagreements.sort((a, b) => a.source.length - b.source.length);
  return { disagreements: disagreements.slice(0, 3), substantial };
}

test('the original edition agrees with jmespath.js', () => {
  const { disagreements, substantial } = compareWith(jmespathJs.search, 'original', 1);
  expect(disagreements).toEqual([]);
  expect(substantial).toBeGreaterThan(EXPRESSIONS);
});

test('the community edition agrees with the community package', () => {
  const { disagreements, substantial } = compareWith(
    communitySearch,
    'community',
    2,
    COMMUNITY_FORMS,
  );
  expect(disagreements).toEqual([]);
  expect(substantial).toBeGreaterThan(EXPRESSIONS);
});
