// Runs antlr-ng on each grammar, or on those named on the command line, and tabulates the result.
import { BufferedTokenStream, CharStream, type Lexer, type Parser } from 'antlr4ng';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { lexerTable } from './parsers/lexer-table.js';
import { predictionTable } from './parsers/prediction-table.js';

const named = process.argv.slice(2);
const grammars =
  named.length > 0 ? named : readdirSync('grammar').map((file) => basename(file, '.g4'));
const scratch = mkdtempSync(join(tmpdir(), 'jfvm-parsers-'));
const options = [
  '-Dlanguage=TypeScript',
  '-DcontextSuperClass=RuleContext',
  '--generate-listener',
  'false',
  '--exact-output-dir',
  '-o',
  scratch,
];

/** Added here, so that the grammars hold nothing but the languages. */
const PARSER_HEADER = 'import { RuleContext } from "../src/syntax/rule-context.js";\n';

/** Moves a generated class into place, and gives it. */
async function install<T>(name: string, header = ''): Promise<new (input: unknown) => T> {
  writeFileSync(`generated/${name}.ts`, header + readFileSync(join(scratch, `${name}.ts`), 'utf8'));
  return (await import(`../generated/${name}.js`))[name];
}

function tablesModule(lexer: Lexer, parser: Parser): string {
  const tables = { lexer: lexerTable(lexer), predictions: predictionTable(parser) };
  return [
    `// Generated from ${lexer.grammarFileName} by scripts/generate-parsers.ts`,
    'import type { GrammarTables } from "../src/syntax/tables.js";',
    '',
    `export const TABLES: GrammarTables = ${JSON.stringify(tables).replaceAll('],', '],\n')};`,
    '',
  ].join('\n');
}

try {
  mkdirSync('generated', { recursive: true });
  for (const grammar of grammars) {
    execFileSync('npx', ['antlr-ng', ...options, '--', `grammar/${grammar}.g4`], {
      stdio: 'inherit',
    });
    const lexer = new (await install<Lexer>(`${grammar}Lexer`))(CharStream.fromString(''));
    const GrammarParser = await install<Parser>(`${grammar}Parser`, PARSER_HEADER);
    const parser = new GrammarParser(new BufferedTokenStream(lexer));
    writeFileSync(`generated/${grammar}Tables.ts`, tablesModule(lexer, parser));
  }
} finally {
  rmSync(scratch, { recursive: true });
}
