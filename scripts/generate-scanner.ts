// Compiles assembly/ to WebAssembly, and writes that as a module which any bundler can carry.
import asc from 'assemblyscript/asc';
import binaryen from 'assemblyscript/binaryen';
import { writeFileSync } from 'node:fs';
import { STATIC_DATA } from '../src/stream/bytes/layout.js';

/** In Binaryen's nodes. V8 does not inline, and a call in the scanner's loop spills its state. */
const INLINE_SIZE = 1000;
const LINE = /.{1,96}/g;

let compiled: Uint8Array | undefined;
const options = ['-O3', '--enable', 'simd', '--runtime', 'stub', '--noAssert'];
const { error } = await asc.main(
  ['assembly/index.ts', ...options, '--memoryBase', `${STATIC_DATA}`, '-o', 'scanner.wasm'],
  { stderr: process.stderr, writeFile: (_name, bytes) => void (compiled = bytes as Uint8Array) },
);
if (error) throw error;

const module = binaryen.readBinary(compiled!);
module.setFeatures(binaryen.Features.SIMD128 | binaryen.Features.SignExt);
binaryen.setOptimizeLevel(3);
binaryen.setShrinkLevel(0);
binaryen.setAlwaysInlineMaxSize(INLINE_SIZE);
module.optimize();
if (!module.validate()) throw new Error('The scanner is not valid WebAssembly');

const lines = Buffer.from(module.emitBinary()).toString('base64').match(LINE)!;
writeFileSync(
  'generated/scanner.ts',
  `// Generated from assembly/ by scripts/generate-scanner.ts: WebAssembly, in base 64.
export const SCANNER: string = \`
${lines.join('\n')}\`;
`,
);
