import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { jfvm, preload, save, success } from './support.js';

describe.concurrent('results', () => {
  test.each([
    [['a'], '{"a":[1,{"b":2}]}', '[\n  1,\n  {\n    "b": 2\n  }\n]\n'],
    [['-c', 'a'], '{"a":[1, 2]} {"a":"x"}\n{}', '[1,2]\n"x"\nnull\n'],
    [['a', '-rc'], '{"a":"x\\ty"} {"a":["x"]} {"a":""}', 'x\ty\n["x"]\n\n'],
    [['a'], '', ''],
    [['-n', '1 + 2'], 'not read', '3\n'],
    [['-s', 'sum(@)'], '1 2\n3', '6\n'],
    [['-sc', '@'], '', '[]\n'],
    [['help'], '{"help":1}', '1\n'],
    [['-price'], '{"price":2}', '-2\n'],
    [['-c', '-a + 1'], '{"a":2}', '-1\n'],
    [['-x', '-c'], '{"x":2}', '-2\n'],
    [['-n', '-1'], '', '-1\n'],
    [['--', '-c'], '{"c":2}', '-2\n'],
    [
      ['-nc', '--arg', 'a', '-c', '--argjson', '$b', '{"c": -1}', '[$a, $b]'],
      '',
      '["-c",{"c":-1}]\n',
    ],
    [['-n', '--arg', '__proto__', '1', '$__proto__'], '', '"1"\n'],
    [
      ['--filter', 'a'],
      '{"a": 1.50, "id": 12345678901234567890}\r\n{"a":0}',
      '{"a": 1.50, "id": 12345678901234567890}\n',
    ],
    [['--filter', 'a > 1'], '{"a":1e999}', '{"a":1e999}\n'],
    [['--filter', 'a'], '{\r\n "a": 1.0\r\n}', '{\n "a": 1.0\n}\n'],
    [['--filter', '-c', 'a'], '{\n "a": [1.0, "\\" "]\n}', '{"a":[1.0,"\\" "]}\n'],
    [['-n', '--lang', 'jmespath', '--edition', 'community', '`1` + `2`'], '', '3\n'],
    [['--lang', 'jmespath', '--filter', 'a'], '{"a":0} {"a":""}', '{"a":0}\n'],
    [['--lang', 'jsonata', 'a'], '{"a":1} {} {"a":null}', '1\nnull\n'],
    [['-n', '--time-zone', 'Asia/Tokyo', 'hour(0)'], '', '9\n'],
    [['-nr', '--locale=tr', 'casefold("I")'], '', 'ı\n'],
    [['-nc', '--edition', '2.0', 'abs([-1, 2])'], '', '[1,2]\n'],
  ])('%j on %j', async (args, input, output) => {
    expect(await jfvm(args, input)).toEqual(success(output));
  });

  test.each([
    [['-e', '@'], 'false 0', 0],
    [['-e', '@'], 'true false', 1],
    [['-e', '@'], 'null', 1],
    [['-e', '@'], '', 1],
    [['@'], 'false', 0],
    [['-e', '--lang', 'jsonata', 'a'], '{}', 1],
    [['-e', '--filter', '@'], '1 0', 0],
    [['-e', '--filter', '@'], '0', 1],
  ])('%j on %j exits with %i', async (args, input, status) => {
    expect(await jfvm(args, input)).toMatchObject({ status, stderr: '' });
  });

  test('--help has examples, and --version is that of the package', async () => {
    const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
    expect(await jfvm(['--help'])).toEqual(success(expect.stringContaining('Examples:\n  jfvm')));
    expect(await jfvm(['--version'])).toEqual(success(`${version}\n`));
  });

  test('docs/cli.md has every option', async () => {
    const options = (text) => new Set(text.match(/--[a-z][a-z-]+/g));
    const { stdout } = await jfvm(['--help']);
    const [manual] = readFileSync('docs/cli.md', 'utf8').split('## Benchmark');
    expect(options(manual)).toEqual(options(stdout));
  });
});

describe.concurrent('messages', () => {
  test.each([
    [[], 2, 'Expected an expression'],
    [['--fliter', 'a'], 2, 'Did you mean --filter?'],
    [['-Z', 'a'], 2, "Unknown option '-Z'"],
    [['a', '--arg', 'b'], 2, '--arg takes a name and then a value'],
    [['--argjson', 'b', '[1,]', 'a'], 2, '--argjson b: Invalid JSON: a trailing comma'],
    [['--argjson', 'b', '1 2', 'a'], 2, 'exactly one JSON value'],
    [['--jobs', '0', 'a'], 2, 'from 1 to 64'],
    [['--lang', 'sql', 'a'], 2, 'json-formula'],
    [['--edition', '9', 'a'], 2, 'Expected the edition "1.1"'],
    [['--time-zone', 'Mars', 'a'], 2, 'Europe/Paris'],
    [['--locale', '!', 'a'], 2, 'en-US'],
    [['--encoding', 'klingon', 'a'], 2, 'windows-1252'],
    [['--limit', 'speed=1', 'a'], 2, 'callDepth'],
    [['--max-record-size', 'big', 'a'], 2, '64K'],
    [['-s', '--filter', 'a'], 2, 'cannot be used with'],
    [['a + * ]'], 3, /^jfvm: SyntaxError: .*\n1 \| a \+ \* \]\n {2}\| +\^\n$/],
    [['--limit', 'nesting=2', '[[[[a]]]]'], 3, '--limit nesting=N'],
    [['1 / a'], 5, /^jfvm: <stdin>:1: EvaluationError: .*\n1 \| 1 \/ a\n.*\^/],
    [['-n', '1 / 0'], 5, /^jfvm: EvaluationError/],
    [['--limit', 'size=100', 'rept("x", a + 1000)'], 5, '--limit size=N'],
  ])('%j exits with %i', async (args, status, message) => {
    const stderr = expect.stringMatching(message instanceof RegExp ? message : /^jfvm: /);
    const outcome = await jfvm(args, '{"a":0}');
    expect(outcome).toEqual({ status, stdout: '', stderr });
    expect(outcome.stderr).toMatch(message);
  });

  test('a warning goes to standard error, and the run goes on', async () => {
    const stderr = expect.stringMatching(/^jfvm: Warning: .*\n1 \| a == 'x'\n.*\^/);
    expect(await jfvm(["a == 'x'"], '{"a":1}')).toEqual({ status: 0, stdout: 'false\n', stderr });
  });

  test('--filter on one array of objects says why nothing matched', async () => {
    const stderr = expect.stringContaining('The input is one array');
    expect(await jfvm(['--filter', 'a'], '[{"a":1}]')).toEqual({ status: 0, stdout: '', stderr });
    expect(await jfvm(['--filter', 'a'], '[{"a":1}] [{"a":1}]')).toEqual(success(''));
  });

  test('--debug shows what debug() is given', async () => {
    const outcome = await jfvm(['--debug', 'debug(a) + 1'], '{"a":1}');
    expect(outcome).toEqual({ status: 0, stdout: '2\n', stderr: 'jfvm: Debug: 1\n' });
  });

  test.each([
    ['data', ['abs(@)'], '"\\u001b[2J\\u009b"'],
    ['malformed data', ['@'], '\x1b]0;title\x07'],
    ['a file name', ['@', '\x1b[2J.json'], ''],
    ['an expression', ['a \x1b[2J'], ''],
    ['an option', ['--jobs', '\x1b[2J', 'a'], ''],
  ])('control characters in %s do not reach the terminal', async (_, args, input) => {
    expect((await jfvm(args, input)).stderr).toMatch(/^jfvm: [\P{Cc}\n]+$/u);
  });
});

describe.concurrent('on a terminal', () => {
  const terminal = 'process.stdout.isTTY = process.stderr.isTTY = true;';
  const run = (args, env, setup = terminal) =>
    jfvm(args, '{"a":["b:",1,null]}', { node: preload(setup), env });
  const plain = '{"a":["b:",1,null]}\n';
  const coloured =
    '{\x1b[34;1m"a"\x1b[0m:[\x1b[32m"b:"\x1b[0m,\x1b[33m1\x1b[0m,\x1b[90mnull\x1b[0m]}\n';

  test.each([
    [['-c', '@'], {}, coloured],
    [['--filter', '@'], { NO_COLOR: '' }, coloured],
    [['-c', '@'], { NO_COLOR: '1' }, plain],
    [['-cM', '@'], {}, plain],
    [['-cC', '@'], { NO_COLOR: '1' }, coloured],
  ])('%j with %j', async (args, env, output) => {
    expect(await run(args, env)).toEqual(success(output));
  });

  test('a long run shows its progress there and nowhere else, and clears it', async () => {
    const fastClock = 'let now = 0; Date.now = () => (now += 2000);';
    const args = ['--filter', 'a', save('long.json', '{}\n'.repeat(160_000))];
    const { stderr } = await run(args, {}, terminal + fastClock);
    expect(stderr.split('\r\x1b[K')).toEqual([
      '',
      'jfvm: 54% of 0.5 MB, long.json',
      'jfvm: 100% of 0.5 MB, long.json',
      '',
    ]);
    expect(await run(args, {}, fastClock)).toEqual(success(''));
  });
});
