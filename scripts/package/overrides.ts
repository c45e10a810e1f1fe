// Moves a project with real clients over, by the lines that the manual gives for npm's `overrides`.
import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { REPLACED } from '../build/overrides.js';
import { install, NAME, npm, pinned, run, typecheck } from './projects.js';

const CLIENTS = { 'aws-sdk': 'aws-waiters.cjs', '@node-red/util': 'node-red.cjs' };
const TYPED = ['typescript/jsonata.ts', 'typescript/jmespath.ts', 'typescript/commonjs.cts'];

/** Prints whether each name leads to our entry point: for the project, and for each client. */
const IDENTITIES = `import { createRequire } from 'node:module';
  const require = createRequire(import.meta.url);
  const answers = new Set();
  for (const [name, { entry }] of Object.entries(${JSON.stringify(REPLACED)})) {
    const ours = '${NAME}/' + entry;
    answers.add((await import(name)).default === (await import(ours)).default);
    for (const client of ${JSON.stringify(Object.keys(CLIENTS))})
      answers.add(createRequire(require.resolve(client))(name) === require(ours));
  }
  console.log([...answers].join());`;

function outcomesIn(folder: string): unknown[] {
  return Object.values(CLIENTS).map((file) =>
    JSON.parse(run(folder, [process.execPath, `clients/${file}`])),
  );
}

export function checkOverrides(specifier: string): void {
  const own = {
    ...pinned('aws-sdk', '@types/jmespath', ...Object.keys(REPLACED)),
    // This release depends on jsonata. The one that we develop with has a copy of its own.
    '@node-red/util': '4.1.0',
  };
  const project = install('overrides', { dependencies: own });
  cpSync('test/drop-ins/clients', join(project, 'clients'), { recursive: true });
  cpSync('test/drop-ins/typescript', join(project, 'typescript'), { recursive: true });
  typecheck(project, 'bundler', TYPED);

  const manual = readFileSync('docs/drop-ins.md', 'utf8');
  const { dependencies, overrides } = JSON.parse(
    /```json\n([^`]*"overrides"[^`]*)```/.exec(manual)![1],
  );
  const moveOver = (changes = {}): void => {
    const all = { ...own, ...dependencies, [NAME]: specifier, ...changes };
    install('overrides', { dependencies: all, overrides });
    npm(project, 'update', ...Object.keys(overrides));
  };
  moveOver();
  writeFileSync(join(project, 'identities.mjs'), IDENTITIES);
  assert.equal(run(project, [process.execPath, 'identities.mjs']), 'true\n');
  for (const resolution of ['node10', 'node16', 'bundler'] as const)
    typecheck(project, resolution, TYPED);
  writeFileSync(join(project, 'typescript/package.json'), '{ "type": "module" }');
  typecheck(project, 'node16', TYPED);

  moveOver({ jsonata: `${dependencies.jsonata}-inherited` });
  npm(project, 'ci');
  assert.deepEqual(outcomesIn(project), outcomesIn('test/drop-ins'));
}
