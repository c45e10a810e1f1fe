import { createWriteStream, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PassThrough, Readable, Writable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { finished, pipeline } from 'node:stream/promises';
import { describe, expect, onTestFinished, test } from 'vitest';
import { compile } from '../../src/index.js';
import { createFilterStream, createMapStream, createWebMapStream } from '../../src/stream/index.js';

const WHOLE = compile('@');
const lines = Array.from({ length: 10 }, (_, n) => `{"n":${n}}\n`);
const GOOD = lines.join('');
const BAD_LINE = { code: 'invalid-json', line: 11 };

describe('a pipeline writes every result before a bad record ends it', () => {
  test('to a file that is still being opened', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'jfvm-test-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const path = join(folder, 'out');
    const source = Readable.from([`${GOOD}{x}\n`]);
    const run = pipeline(source, createFilterStream(WHOLE), createWriteStream(path));
    await expect(run).rejects.toMatchObject(BAD_LINE);
    expect(readFileSync(path, 'utf8')).toBe(GOOD);
  });

  test.each([
    ['to a slow writer', () => []],
    ['through a transform', () => [new PassThrough()]],
    ['through a stream of ours', () => [createMapStream(WHOLE), new PassThrough()]],
  ])('%s', async (_, between) => {
    let output = '';
    const sink = new Writable({
      write: (block, _, done) => setTimeout(() => ((output += block), done()), 2),
    });
    const source = Readable.from([...lines, '{x}\n']);
    const run = pipeline(source, createMapStream(WHOLE), ...between(), sink);
    await expect(run).rejects.toMatchObject(BAD_LINE);
    expect(output).toBe(GOOD);
  });

  test('but does not wait on a writer that has failed', async () => {
    const sink = new Writable({ write: (_, __, done) => setTimeout(done, 5, new Error('full')) });
    const run = pipeline(Readable.from([`${GOOD}{x}\n`]), createMapStream(WHOLE), sink);
    await expect(run).rejects.toThrow('full');
  });
});

describe('writing everything, and reading afterwards', () => {
  test.each([[1], [3000]])('%i times, with a Node stream', async (count) => {
    const stream = createMapStream(WHOLE);
    for (let i = 0; i < count; i++) stream.write(GOOD);
    stream.end(GOOD);
    await finished(stream, { readable: false });
    expect(await text(stream)).toBe(GOOD.repeat(count + 1));
  });

  test('with a web stream', async () => {
    const { writable, readable } = createWebMapStream(WHOLE);
    const writer = writable.getWriter();
    const bytes = new TextEncoder().encode(GOOD);
    await writer.write(new DataView(bytes.buffer));
    bytes.fill(0);
    await writer.write(GOOD.repeat(3000));
    await writer.close();
    expect(await text(readable)).toBe(GOOD.repeat(3001));
  });
});
