// Real clients give the same outcomes with the built package as with the one that it replaces.
import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';

const cwd = fileURLToPath(new URL('clients', import.meta.url));
const node = (...args) => promisify(execFile)(process.execPath, args, { cwd, maxBuffer: 2 ** 24 });

async function agreedOutcomes(client, replaced) {
  const [before, after] = await Promise.all([node(client), node('-r', './replace.cjs', client)]);
  expect(after.stderr).toContain(`Replaced ${replaced}`);
  const outcomes = JSON.parse(after.stdout);
  expect(outcomes).toEqual(JSON.parse(before.stdout));
  return Object.values(outcomes);
}

test("the AWS SDK's waiters", async () => {
  const outcomes = await agreedOutcomes('aws-waiters.cjs', 'jmespath');
  const count = (pattern) => outcomes.filter((outcome) => pattern.test(outcome)).length;
  for (const pattern of [/^success/, /^retry/, /^ResourceNotReady/])
    expect(count(pattern)).toBeGreaterThan(50);
});

test("Node-RED's JSONata helpers", async () => {
  const outcomes = await agreedOutcomes('node-red.cjs', './jsonata');
  expect(outcomes.filter(({ result }) => result !== undefined).length).toBeGreaterThan(15);
});
