// What each drop-in adds to a browser's bundle, beside the package that it replaces.
import { build } from 'esbuild';
import { gzipSync } from 'node:zlib';
import { REPLACED } from '../build/overrides.js';

export interface Size {
  readonly entry: string;
  /** In bytes, minified and gzipped. */
  readonly ours: number;
  readonly theirs: number;
}

export async function bundleSizes(): Promise<Size[]> {
  const sizes = [];
  for (const [name, { entry }] of Object.entries(REPLACED)) {
    const ours = await sizeOf(`json-formula-vm/${entry}`);
    sizes.push({ entry: `./${entry}`, ours, theirs: await sizeOf(name) });
  }
  return sizes;
}

async function sizeOf(specifier: string): Promise<number> {
  const { outputFiles } = await build({
    stdin: { contents: `export { default } from '${specifier}';`, resolveDir: '.' },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    logLevel: 'error',
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}
