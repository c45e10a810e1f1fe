import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import { builtinModules } from 'node:module';
import tseslint from 'typescript-eslint';

/** A layer may import only those before it. */
const LAYERS = [
  'values',
  'bytecode',
  'vm',
  'analysis',
  'jit',
  'library',
  'compiler',
  'syntax',
  'engine',
  'rules',
  'languages',
  'adapters',
  'stream',
  'cli',
  'router',
];
const LANGUAGES = ['json-formula', 'jmespath', 'jsonata'];

const noNode = {
  regex: `^(node:.*|${builtinModules.join('|')})$`,
  message: "Only src/cli, src/stream and src/router may use Node's APIs.",
};
const noParser = {
  regex: '^antlr4ng$|/generated/\\w+(Lexer|Parser)',
  message: "Only src/syntax and a language's lowering may touch the parser.",
};
const noFolders = (folders, message) => ({ regex: `^(\\.\\./)+(${folders.join('|')})/`, message });
const noLayersAbove = (layer) =>
  noFolders(LAYERS.slice(LAYERS.indexOf(layer) + 1), 'Imports point down the layers.');
const restrict = (files, ...patterns) => ({
  files: [files],
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

const languageRules = LANGUAGES.flatMap((language) => {
  const others = LANGUAGES.filter((other) => other !== language);
  const rules = [
    noNode,
    noLayersAbove('languages'),
    noFolders(others, 'Languages never import each other.'),
  ];
  return [
    restrict(`src/languages/${language}/**`, ...rules, noParser),
    restrict(`src/languages/${language}/lowering/**`, ...rules),
  ];
});

export default defineConfig(
  { ignores: ['**/dist/', 'generated/'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  { files: ['playground/**', 'test/browser/**'], languageOptions: { globals: globals.browser } },
  {
    files: ['src/**'],
    ignores: ['src/cli/**', 'src/stream/**', 'src/router/**'],
    rules: { 'no-restricted-globals': ['error', 'process', 'Buffer', 'require', 'setImmediate'] },
  },
  restrict('src/*.ts', noNode, noParser),
  ...LAYERS.filter((layer) => !['syntax', 'stream', 'cli', 'router'].includes(layer)).map((layer) =>
    restrict(`src/${layer}/**`, noNode, noParser, noLayersAbove(layer)),
  ),
  restrict('src/syntax/**', noNode, noLayersAbove('syntax')),
  restrict('src/stream/**', noParser, noLayersAbove('stream')),
  restrict('src/cli/**', noParser, noLayersAbove('cli')),
  restrict('src/router/**', noParser),
  ...languageRules,
);
