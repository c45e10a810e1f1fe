import { text } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import * as jsonFormula from '../../src/index.js';
import * as jmespath from '../../src/jmespath.js';
import * as jsonata from '../../src/jsonata.js';
import { createMapStream, filterRecords } from '../../src/stream/index.js';
import { collect } from './support.js';

const INPUT = '{"id":9007199254740992}\n{"id":9007199254740993}\n';

describe.each([
  ['json-formula', jsonFormula, 'id == 9007199254740993', '`[9007199254740993]`'],
  ['JMESPath', jmespath, 'id == `9007199254740993`', '`[9007199254740993]`'],
  ['JSONata', jsonata, 'id = 9007199254740993', '[9007199254740993]'],
])('a long integer in a %s expression', (_, { compile, load }, filter, list) => {
  test('is exact under bigIntegers, and a double without', async () => {
    const program = load(compile(filter).toBytes({ strip: true }));
    const lines = async (options) =>
      (await collect(filterRecords(program, INPUT, options))).map(({ line }) => line);
    expect(await lines({ bigIntegers: true })).toEqual([2]);
    expect(await lines()).toEqual([1, 2]);
  });

  test('is printed with its digits', async () => {
    const stream = createMapStream(compile(list), { bigIntegers: true });
    expect(await text(stream.end('{}'))).toBe('[9007199254740993]\n');
  });

  test.each([
    [true, 9007199254740993n],
    [false, 9007199254740992],
  ])('gives a fresh array each time, with bigIntegers %s', (bigIntegers, integer) => {
    const program = compile(list);
    program.evaluate({}, { bigIntegers }).pop();
    expect(program.evaluate({}, { bigIntegers })).toEqual([integer]);
  });
});
