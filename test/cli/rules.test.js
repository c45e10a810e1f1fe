import { describe, expect, test } from 'vitest';
import { jfvm, save, success } from './support.js';

let count = 0;
const run = (rules, args, input) =>
  jfvm(['--rules', save(`rules-${count++}`, JSON.stringify(rules)), ...args], input);

describe.concurrent('--rules', () => {
  test('prints each match as it came, with its ids', async () => {
    const rules = { late: 'delay > $most', odd: 'id == 9007199254740993' };
    const input =
      '{"delay":1}\n{"delay": 4.50}\n{\n"id":9007199254740993,"delay":9}\n{"id":9007199254740992}';
    expect(await run(rules, ['--argjson', 'most', '3'], input)).toEqual(
      success(
        '{"ids":["late"],"record":{"delay": 4.50}}\n' +
          '{"ids":["late","odd"],"record":{"id":9007199254740993,"delay":9}}\n',
      ),
    );
  });

  test.each([
    [
      { a: 'x = 1' },
      ['--lang', 'jsonata', '-cS'],
      '{"y":2,"x":1}',
      '{"ids":["a"],"record":{"x":1,"y":2}}\n',
    ],
    [{ a: 'x' }, ['--items'], '[{"x":0},{"x":1}]', '{"ids":["a"],"record":{"x":1}}\n'],
    [{ a: '@ == "b"' }, ['-R'], 'a\nb', '{"ids":["a"],"record":"b"}\n'],
    [{ a: 'x', b: 'y.z > x' }, ['--fields'], '', '[["x"],["y","z"]]\n'],
  ])('%j with %j', async (rules, args, input, output) => {
    expect(await run(rules, args, input)).toEqual(success(output));
  });

  test('a rule that fails is reported once, and does not harm the others', async () => {
    const outcome = await run({ bad: '1 / x', good: 'y' }, [], '{"x":0,"y":1}\n{"x":0}\n{"x":1}');
    expect(outcome).toEqual({
      status: 5,
      stdout: '{"ids":["good"],"record":{"x":0,"y":1}}\n{"ids":["bad"],"record":{"x":1}}\n',
      stderr: expect.stringMatching(/^jfvm: <stdin>:1: Rule "bad": EvaluationError.*\n.*\n.*\n$/),
    });
  });

  test.each([
    [{ good: 'a', broken: 'a +' }, 3, 'Rule "broken": SyntaxError'],
    [{ five: 5 }, 2, 'Rule "five": Expected an expression as a string'],
    [['a'], 2, 'Expected one JSON object of ids and expressions'],
  ])('%j is refused', async (rules, status, message) => {
    const stderr = expect.stringContaining(message);
    expect(await run(rules, [], '{"a":1}')).toEqual({ status, stdout: '', stderr });
  });
});
