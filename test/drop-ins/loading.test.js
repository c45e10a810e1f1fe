// Every way to load the built package reaches one VM.
import { build } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const root = fileURLToPath(new URL('../../', import.meta.url));
const node = (args, input) =>
  execFileSync(process.execPath, args, { cwd: root, input, encoding: 'utf8' });

const MIXED = `
  import { compile, FormulaError } from 'json-formula-vm';
  import jmespath from 'json-formula-vm/jmespath';
  import imported from 'json-formula-vm/jsonata';
  const jsonata = require('json-formula-vm/jsonata');
  const { createJit } = require('json-formula-vm/jit');
  const { mapRecords } = require('json-formula-vm/stream');
  const program = compile('a + 1', { jit: createJit({ threshold: 0 }) });
  Promise.all([
    jsonata('1 + 1').evaluate(),
    jsonata.default === imported && jsonata.evaluate('3'),
    jsonata('$error()').evaluate().catch((error) => FormulaError.prototype.isPrototypeOf(error)),
    jmespath.search({ a: 4 }, 'a'),
    mapRecords(program, '{"a":4}').next().then(({ value }) => value),
    program.tier,
  ]).then((results) => console.log(results.join()));
`;
const RESULTS = '2,3,true,4,5,javascript\n';

test.each([[[]], [['--no-experimental-require-module']]])(
  'import and require, in node %j',
  (flags) => {
    const prelude = `import { createRequire } from 'node:module';
    const require = createRequire(import.meta.url);`;
    expect(node([...flags, '--input-type=module'], prelude + MIXED)).toBe(RESULTS);
  },
);

test.each([
  ['dist/jsonata.js', undefined],
  ['dist/node/jsonata.cjs', []],
])('a bundler takes %s alone, with the conditions %j', async (file, conditions) => {
  const { outputFiles, metafile } = await build({
    stdin: { contents: MIXED, resolveDir: root },
    absWorkingDir: root,
    platform: 'node',
    conditions,
    bundle: true,
    metafile: true,
    write: false,
    logLevel: 'error',
  });
  const forms = ['dist/jsonata.js', 'dist/node/jsonata.cjs'];
  expect(forms.filter((form) => form in metafile.inputs)).toEqual([file]);
  expect(node([], outputFiles[0].text)).toBe(RESULTS);
});

test('no module exports a variable, which the CommonJS build would copy', () => {
  const exportsVariable = (file) =>
    /^export (let|var)\b/m.test(readFileSync(join(root, 'src', file), 'utf8'));
  const sources = readdirSync(join(root, 'src'), { recursive: true }).filter((file) =>
    file.endsWith('.ts'),
  );
  expect(sources.filter(exportsVariable)).toEqual([]);
});
