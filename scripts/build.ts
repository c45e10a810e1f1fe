// Bundles the entry points into dist/, with the code that they share in chunks, and adds types.
import { build } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { stripProse } from './strip-prose.js';

const libraries = readdirSync('src').filter((file) => file.endsWith('.ts'));
const { outputFiles } = await build({
  entryPoints: {
    ...Object.fromEntries(libraries.map((file) => [basename(file, '.ts'), `src/${file}`])),
    stream: 'src/stream/index.ts',
    jfvm: 'src/cli/main.ts',
    worker: 'src/cli/worker.ts',
  },
  bundle: true,
  splitting: true,
  format: 'esm',
  target: 'es2022',
  packages: 'external',
  outdir: 'dist',
  write: false,
  plugins: [stripProse],
});

rmSync('dist', { recursive: true, force: true });
mkdirSync('dist');
for (const { path, text } of outputFiles) {
  writeFileSync(path, text, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
}

// Declarations take most of the time, and a quick build can do without them.
if (process.env.NO_TYPES) process.exit();
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
execFileSync(process.execPath, [tsc, '-p', 'tsconfig.build.json'], { stdio: 'inherit' });
