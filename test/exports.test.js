// Whatever is exported has to keep working, so a change to these lists must be meant.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { derivedFields } from '../scripts/build/manifest.js';

const COMMON = ['FormulaError', 'defineFunction', 'load'];
const COMPILING = [...COMMON, 'compile', 'createEngine', 'evaluate'];
// prettier-ignore
const COMMON_TYPES = [
  'DebugEntry', 'ErrorKind', 'EvaluateOptions', 'ExpressionReference', 'HostFunction', 'JsonValue',
  'Limits', 'Options', 'Program', 'Span', 'Warning',
];
const JSONATA_TYPES = ['Focus', 'JsonataError', 'RegexEngine', 'RegexMatcher', 'Result'];

// prettier-ignore
const ENTRY_POINTS = {
  '.': { values: COMPILING, types: [...COMMON_TYPES, 'Engine'] },
  './runtime': { values: COMMON, types: COMMON_TYPES },
  './stream': {
    values: [
      'RecordError', 'createFilterStream', 'createMapStream', 'createWebFilterStream',
      'createWebMapStream', 'evaluateText', 'filterRecords', 'mapRecords', 'matchRecords', 'testText',
    ],
    types: [
      'JsonRecord', 'JsonText', 'MatchedRecord', 'MatchRecordsOptions', 'RecordSource',
      'StreamOptions', 'TextOptions', 'WebTransform',
    ],
  },
  './jit': { values: ['createJit'], types: ['Jit', 'JitOptions'] },
  './rules': {
    values: ['createRuleSet', 'languageOf', 'loadRuleSet'],
    types: ['Explanation', 'MatchOptions', 'RuleId', 'RuleSet'],
  },
  './nats': {
    values: ['deleteRule', 'listRules', 'putRule', 'startRouter'],
    types: ['BucketOptions', 'Router', 'RouterOptions', 'RoutingRule'],
  },
  './adobe': {
    values: ['dataTypes', 'default', 'jsonFormula'],
    types: ['CompiledExpression', 'CustomFunction', 'CustomParameter', 'Interpreter'],
  },
  './jmespath': {
    values: [...COMPILING, 'default', 'search', 'strictDeepEqual', 'tokenize'],
    types: [...COMMON_TYPES, 'Engine'],
  },
  './jmespath/community': {
    values: [
      'FormulaError', 'Scope', 'TreeInterpreter', 'clearCustomFunctions', 'compile', 'default',
      'getCustomFunctions', 'getRegisteredFunctions', 'isRegistered', 'jmespath', 'register',
      'registerFunction', 'search', 'tokenize', 'unregisterFunction',
      'TYPE_ANY', 'TYPE_ARRAY', 'TYPE_ARRAY_ARRAY', 'TYPE_ARRAY_NUMBER', 'TYPE_ARRAY_OBJECT',
      'TYPE_ARRAY_STRING', 'TYPE_BOOLEAN', 'TYPE_EXPREF', 'TYPE_NULL', 'TYPE_NUMBER', 'TYPE_OBJECT',
      'TYPE_STRING',
    ],
    types: [
      'BuiltInFunctionNames', 'FunctionRegistry', 'FunctionSignature', 'InputSignature', 'JSONArray',
      'JSONObject', 'JSONPrimitive', 'JSONValue', 'Options', 'RegisterOptions', 'RegistrationResult',
      'RuntimeFunction',
    ],
  },
  './jmespath/runtime': { values: COMMON, types: COMMON_TYPES },
  './jsonata': {
    values: [...COMPILING, 'default'],
    types: [...COMMON_TYPES, ...JSONATA_TYPES, 'Engine', 'Environment', 'Expression', 'ExprNode', 'JsonataOptions'],
  },
  './jsonata/runtime': { values: COMMON, types: [...COMMON_TYPES, ...JSONATA_TYPES] },
};

const root = new URL('../', import.meta.url);
const manifest = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'));
const { exports } = manifest;
const declarationsOf = (entry) => fileURLToPath(new URL(exports[entry].types, root));
const project = ts.createProgram(Object.keys(ENTRY_POINTS).map(declarationsOf), {
  module: ts.ModuleKind.NodeNext,
  noLib: true,
});

test('the package has these entry points', () => {
  expect(Object.keys(exports)).toEqual([...Object.keys(ENTRY_POINTS), './package.json']);
});

test('package.json is as `npm run manifest` writes it', () => {
  for (const [field, value] of Object.entries(derivedFields()))
    expect(manifest[field]).toEqual(value);
});

test.each(Object.entries(ENTRY_POINTS))('the exports of %s', async (entry, { values, types }) => {
  const built = await import(new URL(exports[entry].default, root));
  expect(new Set(Object.keys(built))).toEqual(new Set(values));
  const required = createRequire(root)(manifest.name + entry.slice(1));
  expect(new Set(Object.keys(required))).toEqual(new Set(values));
  // esbuild puts a _ before the name of a class that mentions itself.
  expect(Object.values(required).filter(({ name }) => name?.startsWith('_'))).toEqual([]);

  const checker = project.getTypeChecker();
  const module = checker.getSymbolAtLocation(project.getSourceFile(declarationsOf(entry)));
  const declared = checker.getExportsOfModule(module).map(({ name }) => name);
  expect(new Set(declared)).toEqual(new Set([...values, ...types]));
});
