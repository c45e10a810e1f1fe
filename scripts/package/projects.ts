// Scratch projects outside the checkout, and the commands that run in them.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

export const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
export const NAME: string = manifest.name;

export const scratch = mkdtempSync(join(tmpdir(), 'jfvm-package-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

export function run(cwd: string, [command, ...args]: string[], input = ''): string {
  const options = { cwd, input, encoding: 'utf8', maxBuffer: 2 ** 28 } as const;
  const { status, stdout, stderr, error } = spawnSync(command, args, options);
  if (status !== 0)
    throw new Error(`${command} ${args.join(' ')} failed:\n${error ?? stdout + stderr}`);
  return stdout;
}

export function tool(name: string, project = '.'): string {
  return resolve(project, 'node_modules/.bin', name);
}

/** Makes the project if there is none, and installs what these fields of package.json say. */
export function install(label: string, fields: object): string {
  const project = join(scratch, label);
  mkdirSync(project, { recursive: true });
  writeFileSync(join(project, 'package.json'), JSON.stringify({ private: true, ...fields }));
  npm(project, 'install');
  return project;
}

export function npm(project: string, ...command: string[]): void {
  run(project, ['npm', ...command, '--prefer-offline', '--no-audit', '--no-fund']);
}

/** These packages, at the versions that we develop with. */
export function pinned(...names: string[]): Record<string, string> {
  return Object.fromEntries(names.map((name) => [name, manifest.devDependencies[name]]));
}

/** TypeScript's `module` for each `moduleResolution`. */
const MODULES = { node10: 'commonjs', node16: 'node16', bundler: 'preserve' };

/** The libraries' declarations are checked too, unless `more` says otherwise. */
export function typecheck(project: string, resolution: keyof typeof MODULES, more: string[]): void {
  run(project, [
    tool('tsc'),
    ...['--noEmit', '--strict', '--target', 'es2022', '--ignoreDeprecations', '6.0'],
    ...['--module', MODULES[resolution], '--moduleResolution', resolution],
    ...['--types', 'node', '--typeRoots', resolve('node_modules/@types')],
    ...more,
  ]);
}
