// Installs the package outside the checkout as users do, and uses all that it offers.
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkCommands } from './package/command.js';
import { checkJest, checkLoading, checkTypes } from './package/library.js';
import { lintTarball } from './package/lint.js';
import { checkOverrides } from './package/overrides.js';
import { install, manifest, NAME, pinned, run, scratch } from './package/projects.js';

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

function checkInstall(label: string, specifier: string, tools = {}): string {
  const peers = pinned(...Object.keys(manifest.peerDependencies));
  const project = install(label, { dependencies: { [NAME]: specifier, ...peers, ...tools } });
  checkLoading(project);
  checkCommands(project);
  console.log(`Installed from ${label}: the entry points and the commands work`);
  return project;
}

run('.', ['npm', 'pack', '--pack-destination', scratch]);
const tarball = join(scratch, `${NAME}-${manifest.version}.tgz`);
await lintTarball(tarball);
console.log('publint and attw accept the tarball');

const project = checkInstall('tarball', `file:${tarball}`, { jest: '29.7.0' });
checkTypes(project);
checkJest(project);
console.log('TypeScript finds the types by node10, node16 and bundler, and Jest 29 loads it');

checkOverrides(`file:${tarball}`);
console.log("With npm's overrides, real clients and existing TypeScript work unchanged");

checkInstall('git', `git+${pathToFileURL(snapshot())}`);
