import { once } from 'node:events';
import { PassThrough, Readable, Writable } from 'node:stream';
import { text as textOf } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { setImmediate as turn } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { describe, expect, test, vi } from 'vitest';
import { compile, FormulaError } from '../../src/index.js';
import * as jsonata from '../../src/jsonata.js';
import * as stream from '../../src/stream/index.js';
import { collect } from './support.js';

const { filterRecords, mapRecords, RecordError } = stream;
const INPUT = '{"n": 1}\n{"n": 2.0, "id": 12345678901234567890}\n{\n  "n": 3,\n  "s": "a b"\n}\n';
const globals = { $least: 2 };
const atLeast = compile('n >= $least');

describe('async iterables', () => {
  test('filterRecords gives the value, text and line', async () => {
    expect(await collect(filterRecords(atLeast, INPUT, { globals }))).toMatchObject([
      { value: { n: 2 }, text: '{"n": 2.0, "id": 12345678901234567890}', line: 2 },
      { value: { n: 3 }, line: 3 },
    ]);
  });

  test.each([
    ['text', () => INPUT],
    ['bytes', () => new TextEncoder().encode(INPUT)],
    ['a Node stream', () => Readable.from([Buffer.from(INPUT)])],
    ['a web stream', () => new Response(gzipSync(INPUT)).body],
  ])('mapRecords reads %s', async (_, source) => {
    expect(await collect(mapRecords(compile('s'), source()))).toEqual([null, null, 'a b']);
  });

  test("an evaluation's error keeps its kind, span and cause, and gains the line", async () => {
    const error = await collect(mapRecords(compile('6 / @'), '1\n0')).catch((error) => error);
    expect(error).toBeInstanceOf(RecordError);
    expect(error).toBeInstanceOf(FormulaError);
    expect(error).toMatchObject({ name: 'EvaluationError', line: 2, code: error.cause.code });
    expect(error.format()).toMatch(/Line 2: .*\n1 \| 6 \/ @\n/);
  });

  test('a JSONata result of undefined is left out', async () => {
    expect(await collect(mapRecords(jsonata.compile('s'), INPUT))).toEqual(['a b']);
  });

  test('onError skips both kinds of bad record', async () => {
    const lines = [];
    const onError = ({ line }) => lines.push(line);
    expect(await collect(mapRecords(compile('6 / @'), '1\n0\n{\n3', { onError }))).toEqual([6, 2]);
    expect(lines).toEqual([2, 3]);
  });

  test.each([
    ['plain', INPUT],
    ['gzipped', gzipSync(INPUT)],
  ])('leaving the loop closes a %s source', async (_, chunk) => {
    const source = new Readable({ read: () => source.push(chunk) });
    const results = mapRecords(compile('n'), source);
    await results.next();
    await results.return();
    await vi.waitFor(() => expect(source.destroyed).toBe(true));
  });

  test.each([[{ encoding: 'klingon' }], [{ maxRecordSize: 0 }], [{ onError: true }]])(
    'the option %j is refused at once',
    (options) => expect(() => mapRecords(atLeast, '', options)).toThrow(FormulaError),
  );

  test.each([[null], [[{ n: 1 }]]])('the source %j is refused', async (source) => {
    await expect(collect(mapRecords(atLeast, source))).rejects.toThrow(
      'Expected JSON text or bytes',
    );
  });
});

/** Each takes an async generator of chunks through the stream, and gives an async iterable. */
const KINDS = {
  Node: {
    filter: stream.createFilterStream,
    map: stream.createMapStream,
    through(chunks, transform) {
      pipeline(Readable.from(chunks), transform).catch(() => undefined);
      return transform;
    },
  },
  web: {
    filter: stream.createWebFilterStream,
    map: stream.createWebMapStream,
    through: (chunks, transform) => ReadableStream.from(chunks).pipeThrough(transform),
  },
};

describe.each(Object.entries(KINDS))('%s streams', (_, { filter, map, through }) => {
  test('a filter gives NDJSON with the spelling kept', async () => {
    expect(await textOf(through([INPUT], filter(atLeast, { globals })))).toBe(
      '{"n": 2.0, "id": 12345678901234567890}\n{"n":3,"s":"a b"}\n',
    );
  });

  test('a map gives NDJSON', async () => {
    const output = through([gzipSync(INPUT)], map(compile('{m: n * 2}')));
    expect(await textOf(output)).toBe('{"m":2}\n{"m":4}\n{"m":6}\n');
  });

  test('a slow reader gets every earlier result before the error', async () => {
    let output = '';
    const read = async () => {
      for await (const block of through(['1\n', '2\n', '3\n[,]\n4\n'], map(compile('@')))) {
        output += Buffer.from(block);
        await turn();
      }
    };
    await expect(read()).rejects.toMatchObject({ code: 'invalid-json', line: 4 });
    expect(output).toBe('1\n2\n3\n');
  });

  test('a result appears while the input is still open', async () => {
    const input = new PassThrough();
    const output = through(input, map(compile('n')))[Symbol.asyncIterator]();
    input.write('{"n":1}');
    expect(Buffer.from((await output.next()).value).toString()).toBe('1\n');
    input.end();
    expect((await output.next()).done).toBe(true);
  });

  test('a reader that waits holds back the source, and one that leaves closes it', async () => {
    let produced = 0;
    let isClosed = false;
    async function* source() {
      try {
        for (; produced < 1000; produced++) yield '{"n":1}\n'.repeat(4096);
      } finally {
        isClosed = true;
      }
    }
    const output = through(source(), map(compile('@')))[Symbol.asyncIterator]();
    await output.next();
    for (let i = 0; i < 200; i++) await turn();
    expect(produced).toBeLessThan(30);
    await output.return();
    await vi.waitFor(() => expect(isClosed).toBe(true));
    expect(produced).toBeLessThan(30);
  });

  test("the source's failure reaches the reader", async () => {
    function* source() {
      yield '1\n';
      throw new Error('unplugged');
    }
    await expect(textOf(through(source(), map(compile('@'))))).rejects.toThrow('unplugged');
  });

  test('a number that JSON.parse cannot hold is not printed as null', async () => {
    await expect(textOf(through(['[1e999]'], map(compile('@'))))).rejects.toThrow('too large');
  });
});

test('a Node stream works in a pipeline, and closes', async () => {
  let output = '';
  const sink = new Writable({
    write(block, _, done) {
      output += block;
      setImmediate(done);
    },
  });
  const transform = stream.createMapStream(compile('n'));
  await Promise.all([
    once(transform, 'close'),
    pipeline(Readable.from([...INPUT]), transform, sink),
  ]);
  expect(output).toBe('1\n2\n3\n');
});
