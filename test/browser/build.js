import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

/** Builds the static files once. The tests open them with no server. */
export default function setup({ provide }) {
  const folder = mkdtempSync(join(tmpdir(), 'jfvm-playground-'));
  execFileSync(process.execPath, ['--import', 'tsx', 'scripts/playground.ts', 'build', folder]);
  provide('address', pathToFileURL(join(folder, 'index.html')).href);
  return () => rmSync(folder, { recursive: true });
}
