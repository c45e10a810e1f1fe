// What a bundler makes of the built package.
import { build } from 'esbuild';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { ENTRY_POINTS } from '../../scripts/build/entries.js';
import { bundleSizes } from '../../scripts/package/sizes.js';

const root = fileURLToPath(new URL('../../', import.meta.url));
const require = createRequire(import.meta.url);

/** The text of all our files that an entry point loads, in the build that `conditions` choose. */
async function codeOf(path, conditions) {
  const { metafile } = await build({
    stdin: { contents: `export * from 'json-formula-vm${path.slice(1)}';`, resolveDir: root },
    absWorkingDir: root,
    platform: 'node',
    conditions,
    bundle: true,
    ignoreAnnotations: true,
    metafile: true,
    write: false,
    logLevel: 'error',
  });
  const files = Object.keys(metafile.inputs).filter((file) => file.startsWith('dist/'));
  return files.map((file) => readFileSync(root + file, 'utf8')).join('\n');
}

test.each([[['module']], [[]]])('with the conditions %j', async (conditions) => {
  const [generators, parsers] = [[], []];
  for (const path of Object.keys(ENTRY_POINTS)) {
    const code = await codeOf(path, conditions);
    if (/\bnew Function\b|(?<![\w$.])(Function|eval)\(/.test(code)) generators.push(path);
    if (code.includes('ParserATNSimulator')) parsers.push(path);
  }
  expect(generators).toEqual(['./jit']);
  expect(parsers).toEqual(['.', './adobe', './jmespath', './jmespath/community', './jsonata']);
});

test("the manual's sizes are within a tenth of the truth", async () => {
  const manual = readFileSync(`${root}docs/drop-ins.md`, 'utf8');
  for (const { entry, ours } of await bundleSizes()) {
    const stated = new RegExp(`^\\| \`${entry}\` +\\| +(\\d+) kB`, 'm').exec(manual)?.[1];
    expect(Math.abs(ours / 1000 - stated), `${entry} is ${ours} bytes`).toBeLessThan(stated * 0.1);
  }
});

// The build drops parts of the parser's runtime, which the tests of the source would not notice.
test.each([
  ['', 'index', 'sum(a[?b > `1` && !c].{d: e * -2, f: "g"}[0:2].*) | h(&i, $j)'],
  ['/jmespath', 'jmespath', "sort_by(a[?b > `1` && !c].{d: e, f: 'g'}[0:2].*, &i) | [j, k][]"],
  ['/jsonata', 'jsonata', '($f := function($x)<n:n> { $x ? a.b[0]^(>c){"d": e} : /f/i ~> |g|h| })'],
])('the built parser of %s agrees with its source', async (entry, name, source) => {
  const libraries = [require(`json-formula-vm${entry}`), await import(`../../src/${name}.ts`)];
  const damaged = [...source].map((_, i) => source.slice(0, i) + source.slice(i + 1));
  const [built, original] = libraries.map(({ compile }) =>
    [source, ...damaged].map((text) => {
      try {
        return compile(text).disassemble();
      } catch ({ code, message, span }) {
        return { code, message, span };
      }
    }),
  );
  expect(built).toEqual(original);
  expect(built[0]).toBeTypeOf('string');
});
