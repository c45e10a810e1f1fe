// There is one set of declarations, marked as CommonJS since both module forms can import that.
// So a class is the same type however it was reached.
import { execFileSync } from 'node:child_process';
import { copyFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import ts from 'typescript';
import { CALLABLE, ENTRY_POINTS } from './entries.js';
import { declarationsOf } from './manifest.js';

export function writeDeclarations(): void {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '-p', 'tsconfig.build.json'], { stdio: 'inherit' });
  writeFileSync('dist/types/package.json', '{ "type": "commonjs" }\n');
  for (const path of Object.keys(ENTRY_POINTS)) {
    const forImport = declarationsOf(path).import;
    copyFileSync(forImport.replace(/mts$/, 'ts'), forImport);
  }
  const callable = declarationsOf(CALLABLE).require;
  writeFileSync(callable, callableDeclarations(callable.replace(/cts$/, 'ts')));
}

/** Declares a function that has all the exports of `file`, types too, as its properties. */
function callableDeclarations(file: string): string {
  const program = ts.createProgram([file], { noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(file)!)!;
  const namesIn = (symbol: ts.Symbol): string[] =>
    checker.getExportsOfModule(symbol).map(({ name }) => name);
  const main = checker.getAliasedSymbol(checker.tryGetMemberInModuleExports('default', module)!);
  const ownTypes = namesIn(main);
  const others = namesIn(module)
    .filter((name) => name !== 'default' && !ownTypes.includes(name))
    .join(', ');
  return `import main, { ${others} } from './${basename(file, '.d.ts')}.js';
declare function callable(...args: Parameters<typeof main>): ReturnType<typeof main>;
declare namespace callable {
  export { main as default, ${others} };
${ownTypes.map((name) => `  export type ${name} = main.${name};\n`).join('')}}
export = callable;
`;
}
