import { once } from 'node:events';
import { existsSync, openSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { utf16be } from '../stream/support.js';
import { finish, jfvm, numberedRecords, preload, save, start, success } from './support.js';

const SAVED_AS = [
  ['bom', (text) => `\ufeff${text}`],
  ['crlf', (text) => text.replaceAll('\n', '\r\n')],
  ['blank-lines', (text) => `\n${text.replaceAll('\n', '\n\n')}`],
  ['no-final-newline', (text) => text.trimEnd()],
  ['utf-16le', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['utf-16be', (text) => utf16be(`\ufeff${text}`)],
];

describe.concurrent('files', () => {
  test.each(SAVED_AS)('input and expression saved with %s', async (name, encode) => {
    const expression = save(`${name}.txt`, encode('a &\n"é"\n'));
    const input = save(`${name}.json`, encode('{"a":"😀"}\n{\n"a":"b"\n}\n'));
    expect(await jfvm(['-rf', expression, input])).toEqual(success('😀é\nbé\n'));
  });

  test('files, gzip and standard input are read in turn', async () => {
    const files = [save('first.json', '1'), '-', save('third.gz', gzipSync('3'))];
    expect(await jfvm(['@', ...files], gzipSync('2'))).toEqual(success('1\n2\n3\n'));
    expect(await jfvm(['-sc', '@', ...files], '2')).toEqual(success('[1,2,3]\n'));
  });

  test('bytes that are not UTF-8 need --encoding', async () => {
    const input = save('latin.json', Buffer.from('"a"\n"caf\xe9"', 'latin1'));
    const expression = save('latin.txt', Buffer.from('@ &\n"\x80"', 'latin1'));
    expect(await jfvm(['@', input])).toEqual({
      status: 2,
      stdout: '"a"\n',
      stderr: expect.stringMatching(/latin.json:2:5: The byte 0xE9 .* --encoding/),
    });
    expect(await jfvm(['-f', expression, input])).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(/latin.txt:2: The byte 0x80 .* --encoding/),
    });
    const args = ['--encoding', 'windows-1252', '-rf', expression, input];
    expect(await jfvm(args)).toEqual(success('a€\ncafé€\n'));
  });

  test.each([
    [['@', 'missing.json'], '', 'Cannot read missing.json: no such file or directory'],
    [['-f', 'missing.txt'], '', 'Cannot read missing.txt: no such file or directory'],
    [['@', '.'], '', 'Cannot read .: it is a directory'],
    [
      ['@', save('comma.json', '1\n[2,]\n3')],
      '1\n',
      'comma.json:2:4: Invalid JSON: a trailing comma before "]" is not allowed',
    ],
    [
      ['@', save('cut.gz', gzipSync('1\n2\n3').subarray(0, -8))],
      '1\n2\n',
      'cut.gz:3: The gzip data is truncated: it ends too soon',
    ],
    [
      ['--max-record-size', '1K', '@', save('large.json', `1\n"${'x'.repeat(1023)}"`)],
      '1\n',
      'large.json:2: The record is too large: the limit is 1024 bytes. Raise --max-record-size to allow more',
    ],
  ])('%j is unreadable', async (args, stdout, message) => {
    expect(await jfvm(args)).toEqual({ status: 2, stdout, stderr: `jfvm: ${message}\n` });
  });

  test.each([
    [[], '1\n0\n2', 5, ['<stdin>:2'], 'Skipped 1 bad record'],
    [[], '1\n{"a":\n0\n2', 2, ['<stdin>:2', '<stdin>:3'], 'Skipped 2 bad records'],
    [
      ['gone.json', '-'],
      '1\n?\n2',
      2,
      ['gone.json', '<stdin>:2'],
      'Skipped 1 bad record and 1 bad file',
    ],
  ])('--skip-errors with %j on %j', async (files, input, status, places, summary) => {
    const outcome = await jfvm(['--skip-errors', '2 / @', ...files], input);
    expect(outcome).toMatchObject({ status, stdout: '2\n1\n' });
    expect(outcome.stderr.match(/<stdin>:\d|gone.json/g)).toEqual(places);
    expect(outcome.stderr).toMatch(new RegExp(`jfvm: ${summary}\n$`));
  });
});

describe.concurrent('extreme values', () => {
  const deep = `{"a":1,"b":${'['.repeat(1e5)}${']'.repeat(1e5)}}`;

  test('deep data can be queried and filtered', async () => {
    expect(await jfvm(['a'], deep)).toEqual(success('1\n'));
    expect(await jfvm(['--filter', 'a'], deep)).toEqual(success(`${deep}\n`));
  });

  test.each([
    [['@'], deep, /LimitError: .* --limit dataDepth=N/],
    [['-c', '--limit', 'dataDepth=Infinity', '@'], deep, /LimitError: JavaScript's own limit/],
    [['@'], '{"a":[-1e999]}', /too large for a double/],
    [['--lang', 'jsonata', '[$sum]'], '1', /has a function/],
  ])('%j refuses what it cannot print', async (args, input, message) => {
    const stderr = expect.stringMatching(message);
    expect(await jfvm(args, input)).toEqual({ status: 5, stdout: '', stderr });
  });
});

describe.concurrent.each([[[]], [['--jobs', '2']]])('pipes, with %j', (jobs) => {
  const many = `${numberedRecords(50_000).join('\n')}\n`;

  test('a result appears as its record arrives, and an error ends the run at once', async () => {
    const child = start([...jobs, 'n']);
    for (const n of [1, 2]) {
      child.stdin.write(`{"n":${n}}\n`);
      expect(String(await once(child.stdout, 'data'))).toBe(`${n}\n`);
    }
    child.stdin.write('oops\n');
    expect(await finish(child)).toMatchObject({ status: 2 });
  });

  test('a closed pipe ends the run quietly', async () => {
    const child = start([...jobs, '@']);
    let stderr = '';
    child.stderr.on('data', (text) => (stderr += text));
    child.stdin.write(many);
    await once(child.stdout, 'data');
    child.stdout.destroy();
    expect([await once(child, 'close'), stderr]).toEqual([[0, null], '']);
  });

  test('input is taken no faster than output is', async () => {
    const child = start([...jobs, '--filter', '@']);
    let read = 0;
    child.stdout.on('data', ({ length }) => {
      read += length;
      child.stdout.pause();
      setTimeout(() => child.stdout.resume(), 2);
    });
    const input = Buffer.from(many);
    for (let i = 1; i <= 8; i++) {
      await new Promise((resolve) => child.stdin.write(input, resolve));
      expect(i * input.length - read).toBeLessThan(3e6);
    }
    child.stdin.end();
    await once(child, 'close');
    expect(read).toBe(8 * input.length);
  });

  test('memory is much the same after ten times the input', async () => {
    const node = preload(`
      import { isMainThread } from 'node:worker_threads';
      if (isMainThread) process.on('exit', () => console.error(process.memoryUsage.rss()));`);
    const file = save(`memory-${jobs.length}.json`, many.repeat(2));
    const memoryAfter = async (copies) => {
      const args = [...jobs, '--filter', '@', ...Array(copies).fill(file)];
      return parseInt((await jfvm(args, '', { node, stdio: ['ignore', 'ignore', 'pipe'] })).stderr);
    };
    expect(await memoryAfter(10)).toBeLessThan(1.3 * (await memoryAfter(1)));
  });

  test.skipIf(!existsSync('/dev/full'))('a failed write is an error', async () => {
    const stdio = ['pipe', openSync('/dev/full', 'w'), 'pipe'];
    expect(await jfvm([...jobs, '--skip-errors', '@'], many, { stdio })).toMatchObject({
      status: 2,
      stderr: 'jfvm: Cannot write the output: no space left on device\n',
    });
  });
});
