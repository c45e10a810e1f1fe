// Installs the package outside the checkout as users do, and uses all that it offers.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const NAME: string = manifest.name;
const ENTRY_POINTS = Object.keys(manifest.exports).filter((path) => path !== './package.json');

/** Each gives 2, with `entry` the entry point's exports and `main` those of its language. */
const COMPILES = "entry.evaluate('a.b', data)";
const LOADS = "entry.load(main.compile('a.b').toBytes()).evaluate(data)";
const USES: Record<string, string> = {
  '.': COMPILES,
  './runtime': LOADS,
  './stream': "(await entry.mapRecords(main.compile('a.b'), JSON.stringify(data)).next()).value",
  './adobe': "new entry.default().search('a.b', data)",
  './jmespath': COMPILES,
  './jmespath/runtime': LOADS,
  './jsonata': COMPILES,
  './jsonata/runtime': LOADS,
};

const scratch = mkdtempSync(join(tmpdir(), 'jfvm-package-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

function run(cwd: string, [command, ...args]: string[], input = ''): string {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    input,
    encoding: 'utf8',
  });
  if (status !== 0)
    throw new Error(`${command} ${args.join(' ')} failed:\n${error ?? stdout + stderr}`);
  return stdout;
}

function tool(name: string): string {
  return resolve('node_modules/.bin', name);
}

/** A repository of the files as they stand, so that changes are checked before they are committed. */
function snapshot(): string {
  const repository = join(scratch, 'repository');
  const files = run('.', ['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  for (const file of files.split('\0').filter(existsSync)) cpSync(file, join(repository, file));
  const settings = ['user.name=check', 'user.email=check@example.invalid', 'commit.gpgsign=false'];
  const git = ['git', ...settings.flatMap((setting) => ['-c', setting])];
  for (const step of [['init'], ['add', '.'], ['commit', '-m', 'Snapshot']])
    run(repository, [...git, ...step]);
  return repository;
}

/** The same text serves as JavaScript and as TypeScript. */
function consumer(path: string, load: (name: string, specifier: string) => string): string {
  assert(path in USES, `USES has no line for the entry point ${path}`);
  const language = /^\.(\/jmespath|\/jsonata)/.exec(path)?.[1] ?? '';
  return `${load('entry', NAME + path.slice(1))}
    ${load('main', NAME + language)}
    const data = { a: { b: 2 } };
    (async () => console.log(JSON.stringify(${USES[path]})))();`;
}

function checkLibrary(project: string): void {
  const imports = (name: string, from: string): string => `import * as ${name} from '${from}';`;
  const requires = (name: string, from: string): string => `const ${name} = require('${from}');`;
  const typed = ENTRY_POINTS.map((path, i) => {
    for (const [file, load] of [
      [`use-${i}.mjs`, imports],
      [`use-${i}.cjs`, requires],
    ] as const) {
      writeFileSync(join(project, file), consumer(path, load));
      assert.equal(run(project, [process.execPath, file]), '2\n', `${path} in ${file}`);
    }
    const misuse = '\n// @ts-expect-error The declarations are not `any`.\nentry.absent;\n';
    writeFileSync(join(project, `use-${i}.mts`), consumer(path, imports) + misuse);
    return `use-${i}.mts`;
  });
  const nodeTypes = ['--types', 'node', '--typeRoots', resolve('node_modules/@types')];
  const options = ['--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2022'];
  run(project, [tool('tsc'), ...options, ...nodeTypes, ...typed]);
}

function checkCommand(project: string): void {
  const jfvm = (args: string[], input = ''): string =>
    run(project, [join(project, 'node_modules/.bin/jfvm'), ...args], input);
  const records = '{"a":{"b":2}}\n'.repeat(1000);
  assert.equal(jfvm(['--version']), `${manifest.version}\n`);
  for (const language of ['json-formula', 'jmespath', 'jsonata']) {
    jfvm(['--lang', language, '--compile', 'program.jfvm', 'a.b']);
    assert.equal(jfvm(['--program', 'program.jfvm', '--jobs', '2'], records), '2\n'.repeat(1000));
  }
}

function checkInstall(label: string, specifier: string): void {
  const project = join(scratch, label);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  run(project, ['npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', specifier]);
  checkLibrary(project);
  checkCommand(project);
  console.log(
    `Installed from ${label}: ${ENTRY_POINTS.length} entry points, their types and jfvm work`,
  );
}

run('.', ['npm', 'pack', '--pack-destination', scratch]);
const tarball = join(scratch, `${NAME}-${manifest.version}.tgz`);
run('.', [tool('publint'), 'run', '--strict', tarball]);
// `require` loads the ES modules themselves, which checkLibrary tries.
run('.', [tool('attw'), '--profile', 'esm-only', tarball]);
console.log('publint and attw accept the tarball');
checkInstall('tarball', tarball);
checkInstall('git', `git+${pathToFileURL(snapshot())}`);
