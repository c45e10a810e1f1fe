import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import JsonFormula from '../../src/adobe.js';
import { createEngine, FormulaError, type Options } from '../../src/index.js';
import { judge, readCases, readJson } from './case-files.js';
import { toHostFields } from './host-fields.js';
import { Tally } from './tally.js';
import { counted, jit } from './translated.js';

interface Extra {
  readonly data?: unknown;
  readonly language?: string;
  readonly fieldsOnly?: boolean;
}

interface Setup {
  readonly globals: Record<string, unknown>;
  readonly register: readonly string[];
}

interface Overruling {
  readonly expression: string;
  readonly result: unknown;
  readonly fieldsOnly?: boolean;
}

type Search = (
  source: string,
  data: unknown,
  globals: Record<string, unknown>,
  locale?: string,
) => unknown;

export function run(path: string): Tally[] {
  const edition = basename(path).includes('2.0') ? '2.0' : '1.1';
  const routes: [string, Search][] = [
    ['directly', direct({ edition })],
    ['unoptimised', direct({ edition, optimize: false })],
    ['through stored bytes', stored({ edition })],
    ['translated', translated({ edition })],
  ];
  if (edition === '2.0')
    routes.push(
      ["through the drop-in's search", dropIn('search')],
      ['through its run', dropIn('run')],
      ['through its run, translated', dropIn('run', { jit })],
    );
  return routes.map(([title, search]) => runRoute(path, edition, new Tally(title), search));
}

function direct(options: Options): Search {
  const engine = createEngine(options);
  return (source, data, globals, locale) => engine.evaluate(source, data, { globals, locale });
}

function translated(options: Options): Search {
  const engine = createEngine({ ...options, jit });
  return (source, data, globals, locale) =>
    counted(engine.compile(source)).evaluate(data, { globals, locale });
}

function stored(options: Options): Search {
  const [compiler, runner] = [createEngine(options), createEngine()];
  return (source, data, globals, locale) =>
    runner.load(compiler.compile(source).toBytes()).evaluate(data, { globals, locale });
}

function dropIn(method: 'search' | 'run', options?: Pick<Options, 'jit'>): Search {
  // The suite expects a malformed number to be refused, which is not the class's default.
  const formula = new JsonFormula(
    {},
    (text) => (/^\s*0[box]/i.test(text) ? NaN : Number(text)),
    [],
    options,
  );
  return (source, data, globals, locale) => {
    try {
      return method === 'search'
        ? formula.search(source, data, globals, locale)
        : formula.run(formula.compile(source, Object.keys(globals)), data, locale, globals);
    } catch (error) {
      // The class raises JavaScript's own TypeError. One with no code would be a crash.
      if (!(error instanceof TypeError && 'code' in error)) throw error;
      throw new FormulaError('TypeError', String(error.code), error.message);
    }
  };
}

function runRoute(path: string, edition: string, tally: Tally, search: Search): Tally {
  const setup = readBeside<Setup>(path, 'json-formula-setup.json') ?? { globals: {}, register: [] };
  const overruled = (edition === '1.1' && readBeside<Overruling[]>(path, 'overruled.json')) || [];
  for (const source of setup.register) search(source, {}, {});
  for (const item of readCases<Extra>(path)) {
    const { file, given, expression, data = given, language, fieldsOnly } = item;
    const plain = typeof item.data === 'string' ? search(item.data, given, {}) : data;
    const globals = { ...setup.globals, $form: plain };
    for (const asFields of fieldsOnly ? [true] : [false, true]) {
      const ruling = overruled.find(
        (other) => other.expression === expression && (asFields || !other.fieldsOnly),
      );
      const input = asFields ? toHostFields(plain) : plain;
      const fault = judge(ruling ?? item, 'name', () =>
        search(expression, input, globals, language),
      );
      tally.record(`${file}${asFields ? ' (host fields)' : ''}: ${expression}`, fault);
    }
  }
  return tally;
}

function readBeside<T>(path: string, name: string): T | undefined {
  const file = join(dirname(path), name);
  return existsSync(file) ? readJson<T>(file) : undefined;
}
