// Runs antlr-ng on each grammar, or on those named on the command line.
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';

const named = process.argv.slice(2);
const grammars =
  named.length > 0 ? named : readdirSync('grammar').map((file) => basename(file, '.g4'));
const scratch = mkdtempSync(join(tmpdir(), 'jfvm-parsers-'));
const options = [
  '-Dlanguage=TypeScript',
  '--generate-listener',
  'false',
  '--exact-output-dir',
  '-o',
  scratch,
];

try {
  mkdirSync('generated', { recursive: true });
  for (const grammar of grammars) {
    execFileSync('npx', ['antlr-ng', ...options, '--', `grammar/${grammar}.g4`], {
      stdio: 'inherit',
    });
    for (const file of [`${grammar}Lexer.ts`, `${grammar}Parser.ts`]) {
      copyFileSync(join(scratch, file), join('generated', file));
    }
  }
} finally {
  rmSync(scratch, { recursive: true });
}
