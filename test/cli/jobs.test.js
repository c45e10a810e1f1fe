import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { jfvm, numberedRecords, preload, save, success } from './support.js';

const records = numberedRecords(20_000);
const lines = records.join('\n');
const pretty = (value) => JSON.stringify(value, null, 2);
const values = records.map((record) => JSON.parse(record));
const spoiled = (spoil) =>
  records.map((text, i) => (i % 4999 === 4998 ? spoil(text) : text)).join('\n');

describe.concurrent('--jobs gives what one thread does', () => {
  test.each([
    ['filter', ['--filter', '--argjson', 'k', '7', 'mod(n, $k) == 0'], lines, 0],
    ['gzip', ['-c', '[n, s]'], gzipSync(lines), 0],
    ['exit-status', ['-e', '--filter', 'n == 9000'], lines, 0],
    ['settings', ['-C', '--time-zone', 'Asia/Tokyo', '{hour: hour(n)}'], lines, 0],
    ['parser-needed', ['--lang', 'jsonata', 'n > 19000 ? $eval("n + 1") : none'], lines, 0],
    ['pretty-records', ['n'], values.map(pretty).join('\n'), 0],
    ['pretty-document', ['length(@)'], pretty(values), 0],
    ['unindented-document', ['length(@)'], `[\n${records.join(',\n')}\n]`, 0],
    ['large-output', ['-r', 'rept(s, 200 * (n < 3000))'], lines, 0],
    ['malformed', ['n'], spoiled((text) => `${text},`), 2],
    ['cut-lines', ['--skip-errors', 'n'], spoiled(() => '{"n":'), 2],
    ['records-in-a-record', ['--skip-errors', 'n'], `[\n${lines}\n]`, 2],
    ['evaluation', ['1 / (n - 15000)'], lines, 5],
    ['skipped-evaluations', ['--skip-errors', '1 / mod(n, 6000)'], lines, 5],
    ['limits', ['--limit', 'dataDepth=1', '@'], spoiled(() => '[[]]'), 5],
    ['record-size', ['--max-record-size', '50', 'n'], spoiled((text) => `[${text},${text}]`), 2],
    ['encoding', ['n'], Buffer.concat([Buffer.from(lines), Buffer.of(10, 0xe9)]), 2],
    ['truncated-gzip', ['n'], gzipSync(lines).subarray(0, -5000), 2],
  ])('%s', async (name, args, input, status) => {
    const file = save(name, input);
    const alone = await jfvm([...args, file]);
    expect(alone).toMatchObject({ status, stdout: expect.stringMatching(/\n$/) });
    expect(await jfvm(['--jobs', '2', ...args, file])).toEqual(alone);
  });

  test('the workers parse nearly all of the records', async () => {
    const node = preload(`
      import { isMainThread } from 'node:worker_threads';
      const { parse } = JSON;
      let count = 0;
      JSON.parse = (text) => (count++, parse(text));
      if (isMainThread) process.on('exit', () => console.error(count));`);
    const outcome = await jfvm(['--jobs', '2', '--filter', '@', save('counted', lines)], '', {
      node,
    });
    expect({ ...outcome, stderr: '' }).toEqual(success(`${lines}\n`));
    expect(parseInt(outcome.stderr)).toBeLessThan(records.length / 100);
  });
});
