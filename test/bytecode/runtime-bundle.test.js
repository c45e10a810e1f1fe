import { build } from 'esbuild';
import { fileURLToPath } from 'node:url';
import { createContext, runInContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { compile } from '../../src/index.js';
import { DATA, SOURCES } from './support.js';

const { outputFiles, metafile } = await build({
  entryPoints: [fileURLToPath(new URL('../../src/runtime.ts', import.meta.url))],
  bundle: true,
  minify: true,
  globalName: 'runtime',
  metafile: true,
  write: false,
});

test('the runtime imports no parser, compiler or package', () => {
  const inputs = Object.keys(metafile.inputs);
  expect(inputs).toContain('src/bytecode/verifier.ts');
  expect(
    inputs.filter((path) => /node_modules|Lexer|Parser|syntax|compiler|lowering/.test(path)),
  ).toEqual([]);
});

test("it runs stored programs with none of Node's APIs, and without eval", () => {
  const realm = createContext({}, { codeGeneration: { strings: false } });
  runInContext(outputFiles[0].text, realm);
  const run = runInContext(
    '(bytes, json) => JSON.stringify(runtime.load(bytes).evaluate(JSON.parse(json)))',
    realm,
  );
  for (const program of SOURCES.map((source) => compile(source)))
    expect(run(program.toBytes(), JSON.stringify(DATA))).toBe(
      JSON.stringify(program.evaluate(DATA)),
    );
});

test('the built runtime stays within 45 kB, minified and gzipped', async () => {
  const built = await build({
    entryPoints: [fileURLToPath(new URL('../../dist/runtime.js', import.meta.url))],
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    logLevel: 'error',
  });
  expect(gzipSync(built.outputFiles[0].contents, { level: 9 }).length).toBeLessThan(45_000);
});
