import { execFile, spawn } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { blocksOf } from '../docs/pages.js';
import { COMMAND, Site } from './support.js';

test('the steps of the manual route an event, and its library example runs', async () => {
  const site = await Site.start({ streams: [] });
  const env = { PATH: process.env.PATH, NATS_URL: site.url };
  const [put, run] = blocksOf('docs/router.md', 'sh')[1]
    .code.split('\n')
    .map((line) => ['-c', line.replace('npx jfvm-router', `exec node '${COMMAND}'`)]);
  await promisify(execFile)('sh', put, { env });
  const worker = spawn('sh', run, { env });
  onTestFinished(() => void worker.kill('SIGKILL'));
  let log = '';
  worker.stderr.on('data', (text) => (log += text));
  await expect.poll(() => log).toMatch('Ready');
  const printed = [];
  for (const { code } of blocksOf('docs/router.md', 'mjs')) {
    const args = ['--input-type=module', '--eval', code];
    printed.push((await promisify(execFile)(process.execPath, args, { env })).stdout);
  }
  expect(printed).toEqual(['late {"flight":"NZ2","delay":45}\n', 'true\n']);
});
