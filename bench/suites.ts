// Who runs against whom. We run from dist/, which is what users install.
import AdobeFormula from '@adobe/json-formula';
import * as community from '@jmespath-community/jmespath';
import { Environment as CelEnvironment } from '@marcbachmann/cel-js';
import jmespath from 'jmespath';
import { LogicEngine } from 'json-logic-engine';
import jsonata from 'jsonata';
import type { Engine, Program } from '../src/index.js';
import type { Jit } from '../src/jit.js';
import type { Query, Workload } from './workload.js';

export type Run = (input: unknown) => unknown;

export interface Contestant {
  readonly name: string;
  readonly isAsync?: boolean;
  /** It makes a function of each query, and V8 needs time to optimise them all. */
  readonly generatesCode?: boolean;
  /** Compiles, outside the timing. Undefined means that it cannot take part. */
  prepare(query: Query, call: Workload['call']): Run | undefined;
}

export const TIERS = ['JIT', 'VM'] as const;
export type Tier = (typeof TIERS)[number];
export const PLAIN = 'plain JavaScript';

export interface Suite {
  readonly name: string;
  readonly ours: Record<Tier, Contestant>;
  /** The headline ratio is to the fastest of these. */
  readonly rivals: readonly Contestant[];
  readonly others: readonly Contestant[];
}

type Language = 'formula' | 'jmespath' | 'jsonata';

interface Api {
  compile(source: string, options?: { jit: Jit }): Program<unknown>;
  createEngine(options?: { jit: Jit }): Engine<unknown>;
}

export function importBuilt<T>(entry: string): Promise<T> {
  return import(new URL(`../dist/node/${entry}.mjs`, import.meta.url).href) as Promise<T>;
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

/** `make` is given the options that choose a tier. The JIT has its default threshold. */
async function inBothTiers(
  make: (name: Tier, options?: { jit: Jit }) => Contestant,
): Promise<Suite['ours']> {
  const { createJit } = await importBuilt<typeof import('../src/jit.js')>('jit');
  return { JIT: { ...make('JIT', { jit: createJit() }), generatesCode: true }, VM: make('VM') };
}

async function ours(language: Language, entry: string): Promise<Suite['ours']> {
  const { compile, createEngine } = await importBuilt<Api>(entry);
  return inBothTiers((name, options) => {
    const engine = createEngine(options);
    return speaking(language, name, (source, call) => {
      if (call === 'cached') return (input) => engine.evaluate(source, input);
      const program = compile(source, options);
      return call === 'test' ? (input) => program.test(input) : (input) => program.evaluate(input);
    });
  });
}

/** Adobe's API, from either package. It adds hints to its debug array, which is emptied after each call. */
function adobeStyle(
  name: string,
  Formula: typeof AdobeFormula,
  method?: 'run' | 'search',
  options?: object,
): Contestant {
  return speaking('formula', name, (source, call) => {
    const debug: unknown[] = [];
    const formula = new Formula({}, null, debug, options);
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
      const test = compile(query, call === 'test');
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
const logic: Contestant = {
  ...predicate(
    'json-logic-engine',
    (query) => query.logic && (new LogicEngine().build(query.logic) as Run),
  ),
  generatesCode: true,
};

function plain(language: Language): Contestant {
  const own = { formula: 'plain', jmespath: 'plainJmespath', jsonata: 'plainJsonata' } as const;
  return {
    name: PLAIN,
    prepare: (query) =>
      query[language] ? ((query[own[language]] ?? query.plain) as Run) : undefined,
  };
}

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

/** The asynchronous API of the jsonata package, from either. */
function jsonataStyle(name: string, parse: typeof jsonata, options?: object): Contestant {
  const contestant = speaking('jsonata', name, (source, call) => {
    if (call === 'cached') return (input) => parse(source, options).evaluate(input);
    const expression = parse(source, options);
    return (input) => expression.evaluate(input);
  });
  return { ...contestant, isAsync: true };
}

async function dropIn(method: 'run' | 'search'): Promise<Suite> {
  const { default: Formula } = await importBuilt<{ default: typeof AdobeFormula }>('adobe');
  const rivals = [adobeStyle('@adobe/json-formula', AdobeFormula, method)];
  return {
    name: `adobe-${method}`,
    ours: await inBothTiers((name, options) => adobeStyle(name, Formula, method, options)),
    rivals,
    others: [],
  };
}

export const SUITES: Record<string, () => Promise<Suite>> = {
  'json-formula': async () => ({
    name: 'json-formula',
    ours: await ours('formula', 'index'),
    rivals: [adobeStyle('@adobe/json-formula', AdobeFormula)],
    others: [plain('formula'), cel, logic],
  }),
  'adobe-run': () => dropIn('run'),
  'adobe-search': () => dropIn('search'),
  jmespath: async () => ({
    name: 'jmespath',
    ours: await ours('jmespath', 'jmespath'),
    rivals: [jmespathJs, jmespathCommunity],
    others: [plain('jmespath')],
  }),
  jsonata: async () => ({
    name: 'jsonata',
    ours: await ours('jsonata', 'jsonata'),
    rivals: [jsonataStyle('jsonata', jsonata)],
    others: [plain('jsonata')],
  }),
  'jsonata-async': async () => {
    const { default: parse } = await importBuilt<{ default: typeof jsonata }>('jsonata');
    return {
      name: 'jsonata-async',
      ours: await inBothTiers((name, options) => jsonataStyle(name, parse, options)),
      rivals: [jsonataStyle('jsonata', jsonata)],
      others: [],
    };
  },
};
