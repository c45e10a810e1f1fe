// Generated expressions, against the package itself. SEEDS=100 runs that many times as many.
import { describe, expect, test } from 'vitest';
import { seededRandom } from '../jmespath/generators.js';
import { agree, judge, ours, theirs, unpack } from './compare.js';
import {
  FUNCTIONS,
  randomCall,
  randomDocument,
  randomExpression,
  randomOperation,
  randomRun,
} from './generators.js';

const SEEDS = Array.from({ length: Number(process.env.SEEDS ?? 1) }, (_, i) => i + 1);

const LAZY = ['a && b', 'a || b', 'if(a, b, c)'];

const shortest = (failures) =>
  failures.sort((a, b) => JSON.stringify(a).length - JSON.stringify(b).length).slice(0, 3);

function expectAgreement(count, makeOperation) {
  const verdicts = Array.from({ length: count }, () => judge(makeOperation()));
  expect(shortest(verdicts.filter(({ agreed, fault }) => !agreed && !fault))).toEqual([]);
  const answers = verdicts.filter(({ agreed, ours }) => agreed && ours.error === undefined);
  expect(answers.length).toBeGreaterThan(count / 20);
}

/** The package's answer, with our value in place of each operation's that it is known to get wrong. */
function theirsMended(seed, data, globals) {
  const operations = [];
  const source = randomExpression(seededRandom(seed), (operation, operands) =>
    LAZY.includes(operation.source)
      ? inPlace(operation, operands)
      : `mended(${[operations.push(operation) - 1, ...operands]})`,
  );
  const _func = ([index, ...operands]) => {
    const verdict = judge({ ...operations[index], operands: structuredClone(operands) });
    // Through JSON, which drops the sign of -0.
    return JSON.parse(JSON.stringify(unpack(verdict.fault ? verdict.ours : verdict.theirs)));
  };
  return theirs(source, data, globals, {
    mended: { _func, _signature: [{ types: [1], variadic: true }] },
  });
}

const inPlace = ({ source }, operands) =>
  source.replace(/(?<![&\w])[a-h]\b/g, (name) => `(${operands[name.charCodeAt(0) - 97]})`);

describe.each(SEEDS)('seed %i', (seed) => {
  const random = seededRandom(seed);

  test.each(FUNCTIONS)('$name', (record) => {
    expectAgreement(200, () => randomCall(random, record));
  });

  test('operators', () => {
    expectAgreement(4000, () => randomOperation(random));
  });

  test('precedence', () => {
    const data = { a: 3, b: 5 };
    const failures = Array.from({ length: 1500 }, () => randomRun(random))
      .map((source) => ({ source, theirs: theirs(source, data), ours: ours(source, data) }))
      .filter((outcomes) => !agree(outcomes.theirs, outcomes.ours));
    expect(shortest(failures)).toEqual([]);
  });

  test('whole expressions', () => {
    const failures = [];
    let substantial = 0;
    for (let i = 0; i < 3000; i++) {
      const expressionSeed = random.below(2 ** 32);
      const source = randomExpression(seededRandom(expressionSeed), inPlace);
      const [data, globals] = [randomDocument(random), { $g: randomDocument(random, 2) }];
      const [expected, actual] = [theirs(source, data, globals), ours(source, data, globals)];
      if (!agree(expected, actual) && !agree(theirsMended(expressionSeed, data, globals), actual))
        failures.push({ source, data, globals, expected, actual });
      if ((actual.value ?? null) !== null) substantial++;
    }
    expect(shortest(failures)).toEqual([]);
    expect(substantial).toBeGreaterThan(1200);
  });
});
