// Writes dist/: CommonJS for Node, ES modules for bundlers, and declarations.
import { build, type BuildOptions } from 'esbuild';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, relative } from 'node:path';
import { callable, facade, toCommonJs, toScript } from './build/commonjs.js';
import { writeDeclarations } from './build/declarations.js';
import {
  CALLABLE,
  COMMANDS,
  ENTRY_POINTS,
  fileNameOf,
  WORKERS,
  type Files,
} from './build/entries.js';
import { overridingPackages } from './build/overrides.js';
import { bundleParserRuntime, parserRuntimeLicence } from './build/parser-runtime.js';
import { stripProse } from './build/strip-prose.js';

const LIBRARIES = Object.fromEntries(
  Object.entries(ENTRY_POINTS).map(([path, source]) => [fileNameOf(path), source]),
);

const SCRIPTS = { ...COMMANDS, ...WORKERS };

const SHARED = {
  bundle: true,
  splitting: true,
  format: 'esm',
  target: 'es2022',
  packages: 'external',
  write: false,
  plugins: [stripProse, bundleParserRuntime],
  legalComments: 'inline',
} satisfies BuildOptions;

async function esModules(): Promise<Files> {
  const { outputFiles } = await build({
    ...SHARED,
    entryPoints: LIBRARIES,
    outdir: 'dist',
  });
  const name = fileNameOf(CALLABLE);
  return [
    ...outputFiles.map(({ path, text }): Files[number] => [path, text]),
    [`dist/${name}.cjs`, callable(`require("./${name}.js")`)],
    // Scripts may run the command by this path.
    ['dist/jfvm.js', '#!/usr/bin/env node\nimport "./node/jfvm.cjs";\n'],
  ];
}

async function commonJsModules(): Promise<Files> {
  const { outputFiles, metafile } = await build({
    ...SHARED,
    entryPoints: { ...LIBRARIES, ...SCRIPTS },
    outdir: 'dist/node',
    outExtension: { '.js': '.cjs' },
    metafile: true,
  });
  return outputFiles.flatMap(({ path, text }): Files => {
    const name = basename(path, '.cjs');
    if (Object.hasOwn(SCRIPTS, name)) return [[path, toScript(text)]];
    if (!Object.hasOwn(LIBRARIES, name)) return [[path, toCommonJs(text)]];
    const { exports } = metafile.outputs[relative('.', path).replaceAll('\\', '/')];
    return [
      [path, toCommonJs(text) + (name === fileNameOf(CALLABLE) ? callable('exports') : '')],
      [`dist/node/${name}.mjs`, facade(basename(path), exports)],
    ];
  });
}

const files = (
  await Promise.all([esModules(), commonJsModules(), overridingPackages(), parserRuntimeLicence()])
).flat();
rmSync('dist', { recursive: true, force: true });
for (const [path, text] of files) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
}

// Declarations take most of the time, and a quick build can do without them.
if (!process.env.NO_TYPES) writeDeclarations();
