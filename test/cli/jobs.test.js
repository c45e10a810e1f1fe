import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { folder, jfvm, numberedRecords, preload, save, success } from './support.js';

const records = numberedRecords(20_000);
const lines = records.join('\n');
const pretty = (value) => JSON.stringify(value, null, 2);
const values = records.map((record) => JSON.parse(record));
const spoiled = (spoil) =>
  records.map((text, i) => (i % 4999 === 4998 ? spoil(text) : text)).join('\n');

/**
 * Runs the command with a main thread that waits for each worker to start, since it would be done
 * with input this small before they were. Tells what the workers did.
 */
async function watched(name, args, input = '', node = []) {
  const watch = preload(`
    import { writeFileSync } from 'node:fs';
    import { getEnvironmentData, parentPort, setEnvironmentData } from 'node:worker_threads';
    if (parentPort) {
      const ready = getEnvironmentData('ready');
      const post = parentPort.postMessage.bind(parentPort);
      parentPort.postMessage = (...args) => {
        post(...args);
        if (args[0] === 'ready') Atomics.add(ready, 0, 1), Atomics.notify(ready, 0);
      };
    } else {
      const ready = new Int32Array(new SharedArrayBuffer(4));
      const answers = { threads: 0, accepted: 0, ranges: 0 };
      setEnvironmentData('ready', ready);
      process.on('worker', (worker) => {
        Atomics.wait(ready, 0, answers.threads++);
        const post = worker.postMessage.bind(worker);
        worker.postMessage = (batch) => ((answers.ranges += 'fd' in batch), post(batch));
        worker.on('message', (answer) => (answers.accepted += answer?.lines > 0));
      });
      process.on('exit', () => writeFileSync('${name}.answers', JSON.stringify(answers)));
    }`);
  const outcome = await jfvm(args, input, { node: [...watch, ...node] });
  return { outcome, answers: JSON.parse(readFileSync(join(folder, `${name}.answers`), 'utf8')) };
}

/** These have no batch of whole records, or one thread by nature, or may end before a batch is sent. */
const UNSHARED = ['pretty-document', 'unindented-document', 'items', 'gzip', 'truncated-gzip'];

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
    ['items', ['--items', 'n'], `[${records.join(',\n')}]`, 0],
    ['sequence', ['--skip-errors', 'n'], spoiled(() => '{"n":').replace(/^/gm, '\x1e'), 2],
    ['long-integers', ['id'], records.map((_, n) => `{"id":90071992547409${n}1}`).join('\n'), 0],
    ['truncated-gzip', ['n'], gzipSync(lines).subarray(0, -5000), 2],
  ])('%s', async (name, args, input, status) => {
    const file = save(name, input);
    const alone = await jfvm(['--jobs', '1', ...args, file]);
    expect(alone).toMatchObject({ status, stdout: expect.stringMatching(/\n$/) });
    const { outcome, answers } = await watched(name, ['--jobs', '2', ...args, file]);
    expect(outcome).toEqual(alone);
    if (!UNSHARED.includes(name)) expect(answers.accepted).toBeGreaterThan(0);
  });

  test('from a pipe, workers are sent bytes', async () => {
    const { outcome, answers } = await watched('pipe', ['--jobs', '2', '--filter', '@'], lines);
    expect(outcome).toEqual(success(`${lines}\n`));
    expect(answers.threads).toBe(1);
    expect(answers.ranges).toBe(0);
  });

  test('from a file, they read ranges of it themselves', async () => {
    const args = ['--jobs', '3', '--filter', '@', save('ranges', lines)];
    const { outcome, answers } = await watched('ranges', args);
    expect(outcome).toEqual(success(`${lines}\n`));
    expect(answers.threads).toBe(2);
    expect(answers.ranges).toBeGreaterThan(2);
  });

  test('a worker that fails leaves its batches to the others', async () => {
    const node = preload(`
      import { parentPort } from 'node:worker_threads';
      if (parentPort) parentPort.on('message', () => { throw new Error('No more'); });`);
    const { outcome } = await watched(
      'failing',
      ['--jobs', '2', 'n', save('failing', lines)],
      '',
      node,
    );
    expect(outcome).toMatchObject({ status: 0, stdout: values.map(({ n }) => `${n}\n`).join('') });
    expect(outcome.stderr).toContain('A worker thread failed');
  });
});

describe('without --jobs', () => {
  const twoCores = preload(`import os from 'node:os'; os.availableParallelism = () => 2;`);
  const padded = `{"n":1,"s":"${'x'.repeat(2 ** 14)}"}\n`;

  test.each([
    ['a small file has one thread', 100, [], 0],
    ['a large file has the cores', 4200, [], 1],
    ['--jobs 1 keeps it to one', 4200, ['--jobs', '1'], 0],
  ])('%s', async (_, count, args, threads) => {
    const file = save('sized', padded.repeat(count));
    const { outcome, answers } = await watched('sized', [...args, 'n', file], '', twoCores);
    expect(outcome).toEqual(success('1\n'.repeat(count)));
    expect(answers.threads).toBe(threads);
  });
});
