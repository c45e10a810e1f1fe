import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

export const MAIN = fileURLToPath(new URL('../../dist/node/jfvm.cjs', import.meta.url));

/** The command's working directory. */
export const folder = mkdtempSync(join(tmpdir(), 'jfvm-test-'));
afterAll(() => rmSync(folder, { recursive: true }));

export function save(name, content) {
  writeFileSync(join(folder, name), content);
  return name;
}

/** `node` has options for Node itself. */
export function start(args, { node = [], ...options } = {}) {
  const child = spawn(process.execPath, [...node, MAIN, ...args], {
    cwd: folder,
    timeout: 50_000,
    ...options,
  });
  // The command may stop before it has read everything.
  child.stdin?.on('error', () => undefined);
  return child;
}

export async function finish(child) {
  const [stdout, stderr, [status]] = await Promise.all([
    child.stdout && text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  return { status, stdout, stderr };
}

export function jfvm(args, input = '', options = undefined) {
  const child = start(args, options);
  child.stdin?.end(input);
  return finish(child);
}

export function success(stdout) {
  return { status: 0, stdout, stderr: '' };
}

/** Node's options for running `source` before the command, in each thread. */
export function preload(source) {
  return ['--import', `data:text/javascript,${encodeURIComponent(source)}`];
}

export function numberedRecords(count) {
  return Array.from({ length: count }, (_, n) => `{"n":${n},"s":"é${'x'.repeat(n % 20)}"}`);
}
