import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folder, jfvm, numberedRecords, preload, save, success } from './support.js';

/** Makes a require fail if its path matches, or a source file that the bundler names in it. */
function forbidding(pattern) {
  return {
    node: preload(`
      import { readFileSync } from 'node:fs';
      import Module from 'node:module';
      const { load } = Module.prototype;
      Module.prototype.load = function (path) {
        const names = [path, ...(readFileSync(path, 'utf8').match(/^\\/\\/ \\S+\\.ts$/gm) ?? [])];
        if (names.some((name) => ${pattern}.test(name))) throw new Error('Loaded ' + path);
        return load.call(this, path);
      };`),
  };
}

const input = numberedRecords(5000).join('\n');

describe.concurrent.each([
  ['json-formula', 'n == $n', /languages\/(jmespath|jsonata)\//],
  ['jmespath', 'n == $n', /languages\/(json-formula|jsonata)\//],
  ['jsonata', 'n = $n', /languages\/(json-formula|jmespath)\//],
])('--lang %s', (language, expression, otherLanguages) => {
  const filter = ['--filter', '--argjson', 'n', '4000'];
  const match = success('{"n":4000,"s":"é"}\n');

  test('loads no other language', async () => {
    const args = ['--lang', language, ...filter, expression];
    expect(await jfvm(args, input, forbidding(otherLanguages))).toEqual(match);
    const own = forbidding(new RegExp(`languages/${language}/`));
    expect((await jfvm(args, input, own)).stderr).toContain('Loaded');
  });

  test('a stored program runs with no parser, also in workers', async () => {
    const noParser = forbidding(/antlr4ng|generated\/\w+(Lexer|Parser)/);
    const file = `${language}.jfvm`;
    expect(await jfvm(['--lang', language, '--compile', file, expression])).toEqual(success(''));
    expect(await jfvm(['--program', file, ...filter, '--jobs', '2'], input, noParser)).toEqual(
      match,
    );
    expect((await jfvm(['--lang', language, expression], '', noParser)).stderr).toContain('Loaded');
  });
});

describe.concurrent('stored programs', () => {
  test('--disassemble lists an expression and its stored form alike', async () => {
    const listing = await jfvm(['--disassemble', '--compile', 'listed.jfvm', 'delay > 30']);
    expect(listing).toEqual(success(expect.stringContaining('delay')));
    expect(await jfvm(['--disassemble', '--program', 'listed.jfvm'])).toEqual(listing);
  });

  test('errors show the source, unless it was stripped', async () => {
    await jfvm(['--compile', 'full.jfvm', '1 / @']);
    await jfvm(['--compile', 'bare.jfvm', '--strip', '--program', 'full.jfvm']);
    expect((await jfvm(['--program', 'full.jfvm'], '0')).stderr).toContain('1 / @');
    const stderr = expect.stringMatching(/^jfvm: <stdin>:1: EvaluationError: .*\n$/);
    expect(await jfvm(['--program', 'bare.jfvm'], '0')).toMatchObject({ status: 5, stderr });
  });

  test('the edition is recorded, and may not be contradicted', async () => {
    await jfvm(['--edition', '2.0', '--compile', 'new.jfvm', 'abs(@)']);
    expect(await jfvm(['-c', '--program', 'new.jfvm'], '[-1]')).toEqual(success('[1]\n'));
    const stderr = expect.stringContaining('--edition 2.0');
    expect(await jfvm(['--edition', '1.1', '--program', 'new.jfvm'])).toMatchObject({
      status: 2,
      stderr,
    });
  });

  test.each([
    [['--compile', 'kept.jfvm', 'a +'], 3],
    [['--compile', 'kept.jfvm', 'a', 'data.json'], 2],
    [['--compile', 'kept.jfvm/inside', 'a'], 2],
  ])('%j leaves the old file', async (args, status) => {
    save('kept.jfvm', 'old');
    expect(await jfvm(args)).toMatchObject({ status, stderr: expect.stringMatching(/^jfvm: /) });
    expect(readFileSync(join(folder, 'kept.jfvm'), 'utf8')).toBe('old');
  });

  test('a write that fails part-way leaves the old file, and no other', async () => {
    const node = preload(`
      import fs from 'node:fs';
      import { syncBuiltinESMExports } from 'node:module';
      import { constants } from 'node:os';
      const { writeFileSync } = fs;
      fs.writeFileSync = (path) => {
        writeFileSync(path, 'half');
        throw Object.assign(new Error('full'), { errno: -constants.errno.ENOSPC });
      };
      syncBuiltinESMExports();`);
    expect(await jfvm(['--compile', save('disk.jfvm', 'old'), 'a'], '', { node })).toMatchObject({
      status: 2,
    });
    expect(readdirSync(folder).filter((name) => name.startsWith('disk'))).toEqual(['disk.jfvm']);
    expect(readFileSync(join(folder, 'disk.jfvm'), 'utf8')).toBe('old');
  });

  test('what is not a program is refused', async () => {
    const stderr = expect.stringMatching(/^jfvm: text.jfvm: These bytes are not a stored program/);
    expect(await jfvm(['--program', save('text.jfvm', 'a > 1')])).toEqual({
      status: 2,
      stdout: '',
      stderr,
    });
  });
});
