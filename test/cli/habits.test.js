// The flags that jq's users bring, and what they are told of their slips.
import { closeSync, mkdirSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { folder, jfvm, numberedRecords, preload, save, success } from './support.js';

const DATA = save('data.json', '{"S":2,"rj":3,"orders":[{"id":1},{"id":2}]}');
const TEXT = save('text.txt', 'a\r\n\nb');
const NESTED = '{"b":[1,{"z":1,"__proto__":2}],"10":{},"9":0,"😀":1,"\uffff":2}';
const SORTED = '{"10":{},"9":0,"b":[1,{"__proto__":2,"z":1}],"\uffff":2,"😀":1}\n';
mkdirSync(join(folder, 'dir'));

describe.concurrent('output and input', () => {
  test.each([
    [['-cS', '@'], NESTED, SORTED],
    [['-S', '-c', '--filter', 'b'], NESTED, SORTED],
    [['--tab', '@'], '[[1]]', '[\n\t[\n\t\t1\n\t]\n]\n'],
    [['-c', '--indent', '1', '@'], '[1]', '[\n 1\n]\n'],
    [['--indent', '0', '@'], '{"a":["\\t"]}', '{\n"a": [\n"\\t"\n]\n}\n'],
    [['--tab', '-c', '@'], '[1]', '[1]\n'],
    [['-j', '@'], '"a" 1 "b\\n" null', 'a1b\nnull'],
    [['-rc', '--each', '@'], '["a",[1]] [] "b" [""]', 'a\n[1]\nb\n\n'],
    [['-j', '--each', '@'], '["a","b"] ["c"]', 'abc'],
    [['-R', '@'], '\ufeffa\r\n\n{"b"', '"a\\r"\n""\n"{\\"b\\""\n'],
    [['-R', '--filter', 'contains(@, "b")'], gzipSync('a\nb\rc\n'), 'b\rc\n'],
    [['-Rs', '@', TEXT, '-'], 'c\n', '"a\\r\\n\\nbc\\n"\n'],
    [
      ['-nc', '--slurpfile', 'a', '-', '--rawfile', 'b', TEXT, '[$a, $b]'],
      '1 [2]',
      '[[1,[2]],"a\\r\\n\\nb"]\n',
    ],
    [['--fields', 'total > 9 && customer.city'], '', '[["total"],["customer","city"]]\n'],
  ])('%j', async (args, input, output) => {
    expect(await jfvm(args, input)).toEqual(success(output));
  });

  test.each([
    [['-S', DATA], '', '-2\n'],
    [['-c', '-rj', DATA, '-'], '{"rj":1}', '-3\n-1\n'],
    [['-R'], '{"R":1}', '-1\n'],
    [['-S', 'S', DATA], '', '2\n'],
    [['-S', '-f', save('expression', 'S'), DATA], '', '2\n'],
    [['-Sf', 'expression', DATA], '', '2\n'],
    [['-Sf', save('sf.json', '{"Sf":1}')], '', '-1\n'],
    [['S', DATA, '-S'], '', '2\n'],
  ])('%j has an option only if it has an expression without it', async (args, input, output) => {
    expect(await jfvm(args, input)).toEqual(success(output));
  });

  test('-e goes by the last element that --each prints', async () => {
    expect((await jfvm(['-e', '--each', '@'], '[1, null] []')).status).toBe(1);
  });

  test('-R skips a line that is too long or has bad bytes, and no other', async () => {
    const input = Buffer.from(`a\n${'x'.repeat(200_000)}\n\xff\nb`, 'latin1');
    const args = ['-Rr', '--skip-errors', '--max-record-size', '100K', '@'];
    const stderr = expect.stringMatching(/^.*:2: The record is too large.*\n.*:3: The byte 0xFF/);
    expect(await jfvm(args, input)).toEqual({ status: 2, stdout: 'a\nb\n', stderr });
  });

  test('the bytecode is translated, unless --no-jit is given', async () => {
    const node = preload(`globalThis.Function = new Proxy(Function, {
      construct: (target, args) => (console.error('translated'), new target(...args)),
    });`);
    const run = (...args) =>
      jfvm([...args, '--filter', 'n + 1 == 8'], numberedRecords(50_000).join('\n'), { node });
    const match = success('{"n":7,"s":"éxxxxxxx"}\n');
    expect(await run()).toEqual({ ...match, stderr: expect.stringContaining('translated') });
    expect(await run('--no-jit')).toEqual(match);
  });
});

describe.concurrent('--csv', () => {
  const csv = (...rows) => rows.map((row) => `${row}\r\n`).join('');

  test.each([
    [['@'], '{"b":1,"a":"x"} {"a":null,"b":true} {"b":2}', csv('b,a', '1,x', 'true,', '2,')],
    [['@'], '["a,b","\\"","\\n",[1,2]] [null] [""]', csv('"a,b","""","\n","[1,2]"', '""', '""')],
    [
      ['@'],
      '{"=a":"=1+1"} [-1,"-1","+x","@x"," =x","\\tx","a=b"]',
      csv("'=a", "'=1+1", "-1,'-1,'+x,'@x,' =x,'\tx,a=b"),
    ],
    [['-S', '--each', '@'], '[{"b":1,"a":2}] [] [{"b":3,"a":4}]', csv('a,b', '2,1', '4,3')],
    [
      ['--filter', 'a'],
      '{"a":0,"b":1} {"a":1,"toString":2} {"a":2}',
      csv('a,toString', '1,2', '2,'),
    ],
  ])('%j on %s', async (args, input, output) => {
    expect(await jfvm(['--csv', ...args], input)).toEqual(success(output));
  });

  test('a record that fails leaves neither rows nor a header', async () => {
    const input = '[{"a":1},{"a":2,"b":3}]\n[5]\n[{"c":4}]';
    const stderr = expect.stringMatching(/:1: .*no column for the key "b".*\n.*:2: .*an object or/);
    const outcome = await jfvm(['--csv', '--each', '--skip-errors', '@'], input);
    expect(outcome).toEqual({ status: 5, stdout: csv('c', '4'), stderr });
  });

  test('has one header, whatever the threads and files', async () => {
    const file = save('many', numberedRecords(20_000).join('\n'));
    const { stdout } = await jfvm(['--csv', '--jobs', '2', '@', file, file]);
    expect([stdout.match(/^n,s/gm).length, stdout.split('\n').length]).toEqual([1, 40_002]);
  });
});

describe.concurrent('slips', () => {
  test.each([
    [['.'], 3, "write: '@'"],
    [['-S', '.orders[].id', DATA], 3, "write: --each 'orders[*].id'"],
    [['--lang', 'jsonata', '.'], 3, "write: '$'"],
    [
      ['--lang', 'jmespath', '.orders[] | select(.id > 1)'],
      3,
      /write name and @\n.*--filter 'TEST'/,
    ],
    [['a > 1 and b // "x or y"'], 3, /write && and \|\|\n.*notNull\(a, b\)\n$/],
    [['select(a > 1)'], 5, "write --filter 'TEST'"],
    [['orders | map(id)', DATA], 5, 'write list[*].name'],
    [['orders[] | id', DATA], 0, 'Warning: A pipe passes on the whole array'],
    [['--stream', 'a'], 2, 'use --items'],
    [['@', save('fenced', '```json\n1\n```')], 2, 'a Markdown code fence'],
    [[save('dir/orders.json', '{}')], 2, 'The expression is missing: "dir/orders.json" is a file'],
    [[save('1st.json', '{}')], 2, 'The expression is missing'],
    [[DATA, 'orders[0]'], 2, 'The expression comes before the files'],
    [[DATA], 0, 'Warning: The expression may be missing'],
    [['orders | length', DATA], 0, /Warning: .*Did you mean length\(@\)\?/],
    [['{n: orders.length}', DATA], 0, 'Did you mean length(orders)?'],
    [['--lang', 'jsonata', 'orders.length', DATA], 0, 'Did you mean $count(orders)?'],
    [['--filter', '1 / a', save('list', '[{"a":1}]')], 5, 'add --items'],
    [['--csv', 'orders', DATA], 0, 'add --each'],
    [['--max-record-size', '5', '@', 'list'], 2, 'use --items'],
    [['--max-record-size', '5', '@', DATA], 2, 'use --items-at PATH'],
    [['--time-zone', 'bst', 'a'], 2, 'bst is ambiguous'],
    [['--indent', '8', 'a'], 2, 'from 0 to 7'],
    [['--slurpfile', 'a', TEXT, 'a'], 2, 'text.txt:1:1: Invalid JSON'],
    [['--rawfile', 'a', 'absent', 'a'], 2, 'Cannot read absent'],
    [['@', save('a.zst', Buffer.from('28b52ffd00', 'hex'))], 2, /with zstd.*"zstd -dc" does\n$/],
  ])('%j exits with %i', async (args, status, message) => {
    const outcome = await jfvm(args, '{}');
    expect(outcome.stderr).toMatch(message);
    expect(outcome.status).toBe(status);
  });

  test.each([
    [['box | length'], '{"box":{"length":3}}'],
    [['{length: 3} | length'], '{}'],
    [[DATA], '{"data":{"json":3}}'],
  ])('%j on %s is no slip', async (args, input) => {
    expect(await jfvm(args, input)).toEqual(success('3\n'));
  });
});

test.concurrent.each([
  ['by name', (file, fd) => [[file], ['ignore', fd, 'pipe']]],
  ['as standard input', (file, fd) => [[], [fd, fd, 'pipe']]],
])('a file that is also the output is refused, %s', async (name, arrange) => {
  const path = join(folder, save(name, '1\n'));
  const fd = openSync(path, 'a+');
  const [files, stdio] = arrange(name, fd);
  // Were it not refused, this would still end: the 0 that it writes fails.
  const { status, stderr } = await jfvm(['1 / @ - 1', ...files], '', { stdio });
  closeSync(fd);
  expect([status, readFileSync(path, 'utf8')]).toEqual([2, '1\n']);
  expect(stderr).toContain('it is also the output');
});
