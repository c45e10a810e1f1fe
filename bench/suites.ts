// Who runs against whom. We run from dist/, which is what users install.
import AdobeFormula from '@adobe/json-formula';
import * as community from '@jmespath-community/jmespath';
import { Environment as CelEnvironment } from '@marcbachmann/cel-js';
import jmespath from 'jmespath';
import { LogicEngine } from 'json-logic-engine';
import jsonata from 'jsonata';
import type { Program } from '../src/index.js';
import type { Query, Workload } from './workload.js';

export type Run = (input: unknown) => unknown;

export interface Contestant {
  readonly name: string;
  readonly isAsync?: boolean;
  /** Compiles, outside the timing. Undefined means that it cannot take part. */
  prepare(query: Query, call: Workload['call']): Run | undefined;
}

export interface Suite {
  readonly name: string;
  readonly ours: Contestant;
  /** The headline ratio is to the fastest of these. */
  readonly rivals: readonly Contestant[];
  readonly others: readonly Contestant[];
}

type Language = 'formula' | 'jmespath' | 'jsonata';

interface Api {
  compile(source: string): Program<unknown>;
  evaluate(source: string, data: unknown): unknown;
}

export function importBuilt<T>(entry: string): Promise<T> {
  return import(new URL(`../dist/${entry}.js`, import.meta.url).href) as Promise<T>;
}

function speaking(
  language: Language,
  name: string,
  prepare: (source: string, call: Workload['call']) => Run,
): Contestant {
  return {
    name,
    prepare: ({ [language]: source }, call) =>
      source === undefined ? undefined : prepare(source, call),
  };
}

async function ours(language: Language, entry: string): Promise<Contestant> {
  const { compile, evaluate } = await importBuilt<Api>(entry);
  return speaking(language, 'json-formula-vm', (source, call) => {
    if (call === 'cached') return (input) => evaluate(source, input);
    const program = compile(source);
    return call === 'test' ? (input) => program.test(input) : (input) => program.evaluate(input);
  });
}

/** Adobe's API, from either package. It adds hints to its debug array, which is emptied after each call. */
function adobeStyle(
  name: string,
  Formula: typeof AdobeFormula,
  method?: 'run' | 'search',
): Contestant {
  return speaking('formula', name, (source, call) => {
    const debug: unknown[] = [];
    const formula = new Formula({}, null, debug);
    const compiled = formula.compile(source);
    const searches = method === undefined ? call === 'cached' : method === 'search';
    return (input) => {
      if (debug.length > 0) debug.length = 0;
      return searches ? formula.search(source, input) : formula.run(compiled, input, 'en-US', {});
    };
  });
}

/** A predicate of one record, applied as the workload needs. */
function predicate(
  name: string,
  compile: (query: Query, isEvent: boolean) => Run | undefined,
): Contestant {
  return {
    name,
    prepare(query, call) {
      const test = call === 'cached' ? undefined : compile(query, call === 'test');
      return test === undefined || call === 'test'
        ? test
        : (rows) => (rows as unknown[]).filter((row) => test(row));
    },
  };
}

const celEnvironment = new CelEnvironment({
  unlistedVariablesAreDyn: true,
  enableOptionalTypes: true,
});
const cel = predicate('cel-js', ({ cel: source }, isEvent) => {
  if (source === undefined) return undefined;
  const test = celEnvironment.parse(source) as Run;
  // CEL cannot ask whether a top-level variable exists, so an event is given a name.
  return isEvent ? (event) => test({ event }) : test;
});
const logic = predicate(
  'json-logic-engine',
  (query) => query.logic && (new LogicEngine().build(query.logic) as Run),
);
const plain: Contestant = { name: 'plain JavaScript', prepare: (query) => query.plain as Run };

const jmespathJs = speaking(
  'jmespath',
  'jmespath',
  (source) => (input) => jmespath.search(input, source),
);
const jmespathCommunity = speaking('jmespath', '@jmespath-community/jmespath', (source, call) => {
  const tree = community.compile(source);
  if (call === 'cached') return (input) => community.search(input as community.JSONValue, source);
  return (input) => community.TreeInterpreter.search(tree, input as community.JSONValue);
});
const jsonataJs = speaking('jsonata', 'jsonata', (source, call) => {
  const expression = jsonata(source);
  return call === 'cached'
    ? (input) => jsonata(source).evaluate(input)
    : (input) => expression.evaluate(input);
});

async function dropIn(method: 'run' | 'search'): Promise<Suite> {
  const { default: Formula } = await importBuilt<{ default: typeof AdobeFormula }>('adobe');
  const rivals = [adobeStyle('@adobe/json-formula', AdobeFormula, method)];
  return {
    name: `adobe-${method}`,
    ours: adobeStyle('json-formula-vm', Formula, method),
    rivals,
    others: [],
  };
}

export const SUITES: Record<string, () => Promise<Suite>> = {
  'json-formula': async () => ({
    name: 'json-formula',
    ours: await ours('formula', 'index'),
    rivals: [adobeStyle('@adobe/json-formula', AdobeFormula)],
    others: [plain, cel, logic],
  }),
  'adobe-run': () => dropIn('run'),
  'adobe-search': () => dropIn('search'),
  jmespath: async () => ({
    name: 'jmespath',
    ours: await ours('jmespath', 'jmespath'),
    rivals: [jmespathJs, jmespathCommunity],
    others: [],
  }),
  jsonata: async () => ({
    name: 'jsonata',
    ours: await ours('jsonata', 'jsonata'),
    rivals: [{ ...jsonataJs, isAsync: true }],
    others: [],
  }),
};
