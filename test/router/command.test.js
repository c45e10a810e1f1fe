import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';

const root = fileURLToPath(new URL('../../', import.meta.url));

test('without the NATS client, the command gives its help and says what to install', () => {
  const folder = mkdtempSync(join(tmpdir(), 'jfvm-router-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  cpSync(join(root, 'dist/node'), join(folder, 'node'), { recursive: true });
  for (const name of Object.keys(
    JSON.parse(readFileSync(join(root, 'package.json'))).dependencies,
  )) {
    const link = join(folder, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(root, 'node_modules', name), link, 'junction');
  }
  const run = (...args) =>
    spawnSync(process.execPath, [join(folder, 'node/jfvm-router.cjs'), ...args], {
      encoding: 'utf8',
    });
  expect(run('run', '--help')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('--dead-letters'),
  });
  expect(run('list', '--server', '127.0.0.1:1')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(
      'npm install @nats-io/transport-node @nats-io/jetstream @nats-io/kv',
    ),
  });
});
