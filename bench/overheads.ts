// What json-formula costs besides running a query.
import AdobeFormula from '@adobe/json-formula';
import { build } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { getHeapStatistics } from 'node:v8';
import { gzipSync } from 'node:zlib';
import { events, flights, vegaDataset, type Flight } from './data.js';
import { nestedRule } from './rules.js';
import { importBuilt } from './suites.js';
import { race, summarise, type Timed } from './timing.js';
import { isPrecompiled } from './workload.js';
import { WORKLOADS } from './workloads.js';

type Api = typeof import('../src/index.js');

export interface Figure {
  readonly name: string;
  readonly value: number;
  readonly unit: string;
  readonly spread?: number;
}

/** The first query of every workload, but for those that repeat another's. */
const SOURCES = WORKLOADS.filter(isPrecompiled).map(({ queries }) => queries[0].formula);

export async function measureOverheads(rounds: number): Promise<Figure[]> {
  const api = await importBuilt<Api>('index');
  return [
    ...(await preparation(api, rounds)),
    ...sizes(api),
    ...(await bundles()),
    ...imports(),
    ...allocation(api),
    ...(await scaling(api, rounds)),
    ...(await sitesUsedUp(api, rounds)),
  ];
}

async function preparation({ compile, load }: Api, rounds: number): Promise<Figure[]> {
  const adobe = new AdobeFormula();
  const stored = SOURCES.map((source) => compile(source).toBytes());
  const passes = {
    'compile()': () => SOURCES.map((source) => compile(source)),
    'load()': () => stored.map((bytes) => load(bytes)),
    "Adobe's parser": () => SOURCES.map((source) => adobe.compile(source)),
  };
  const entrants = Object.values(passes).map((pass) => ({ pass, units: SOURCES.length }));
  await race(entrants, 20);
  const timings = await race(entrants, rounds);
  return [
    ...Object.keys(passes).map((name, i) => ({
      name,
      value: timings[i].median / 1000,
      unit: 'µs',
      spread: timings[i].spread,
    })),
    {
      name: 'load() against compile()',
      value: timings[0].median / timings[1].median,
      unit: 'times as fast',
    },
  ];
}

function sizes({ compile }: Api): Figure[] {
  const mean = (size: (source: string) => number): number =>
    SOURCES.reduce((sum, source) => sum + size(source), 0) / SOURCES.length;
  return [
    { name: 'source', value: mean((source) => source.length), unit: 'characters' },
    {
      name: 'stored program',
      value: mean((source) => compile(source).toBytes().length),
      unit: 'bytes',
    },
    {
      name: 'stored program, stripped',
      value: mean((source) => compile(source).toBytes({ strip: true }).length),
      unit: 'bytes',
    },
  ];
}

function bundles(): Promise<Figure[]> {
  const entryPoints = ['', '/runtime', '/jmespath/runtime', '/jsonata/runtime'];
  return Promise.all(
    entryPoints.map(async (path) => {
      const name = `json-formula-vm${path}`;
      const { outputFiles } = await build({
        stdin: { contents: `export * from '${name}';`, resolveDir: '.' },
        bundle: true,
        minify: true,
        format: 'esm',
        write: false,
        logLevel: 'error',
      });
      const value = gzipSync(outputFiles[0].contents, { level: 9 }).length / 1000;
      return { name: `bundle of ${name}`, value, unit: 'kB gzipped' };
    }),
  );
}

function imports(): Figure[] {
  return ['json-formula-vm', 'json-formula-vm/runtime', '@adobe/json-formula'].map((name) => {
    const script = `const start = performance.now(); await import('${name}'); console.log(performance.now() - start);`;
    const once = (): number =>
      Number(
        execFileSync(process.execPath, ['--input-type=module', '-e', script], { encoding: 'utf8' }),
      );
    const { median, spread } = summarise(Array.from({ length: 7 }, once));
    return { name: `import ${name}`, value: median, unit: 'ms', spread };
  });
}

function allocation({ compile }: Api): Figure[] {
  const adobe = new AdobeFormula();
  const [program, tree] = [compile(nestedRule.formula), adobe.compile(nestedRule.formula)];
  const documents = WORKLOADS.filter(({ call }) => call === 'evaluate').map(
    ({ name, queries, inputs, records }) => {
      const query = compile(queries[0].formula);
      return {
        name: `allocated by "${name}"`,
        value: bytesEach((input) => query.evaluate(input), inputs) / records,
        unit: 'bytes a record',
      };
    },
  );
  return [
    {
      name: 'allocated by test()',
      value: bytesEach((event) => program.test(event), events),
      unit: 'bytes a call',
    },
    {
      name: "allocated by Adobe's run()",
      value: bytesEach((event) => adobe.run(tree, event, 'en-US', {}), events),
      unit: 'bytes a call',
    },
    ...documents,
  ];
}

/** The median growth of the heap over a pass, less that of looking. A collection shrinks it, and is ignored. */
function bytesEach(run: (input: unknown) => unknown, inputs: readonly unknown[]): number {
  const growth = (count: number): number => {
    const samples = Array.from({ length: 41 }, () => {
      const before = getHeapStatistics().used_heap_size;
      for (let i = 0; i < count; i++) run(inputs[i]);
      return getHeapStatistics().used_heap_size - before;
    });
    return summarise(samples.filter((bytes) => bytes >= 0)).median;
  };
  growth(inputs.length);
  return Math.max(0, growth(inputs.length) - growth(0)) / inputs.length;
}

async function scaling({ compile }: Api, rounds: number): Promise<Figure[]> {
  const large = vegaDataset<Flight[]>('flights-200k');
  const small = large.filter((_, i) => i % 10 === 0).map((row) => ({ ...row }));
  const figures = [];
  for (const source of [
    '[?delay > 30 && distance < 500]',
    'sum([?delay > 0].distance)',
    '[*].{late: delay > 0, km: distance * 1.609}',
  ]) {
    const program = compile(source);
    const timings = await race(
      [small, large].map((rows) => ({ pass: () => program.evaluate(rows), units: rows.length })),
      rounds,
    );
    for (const [i, size] of ['20,000', '200,000'].entries()) {
      figures.push({
        name: `\`${source}\` on ${size}`,
        value: timings[i].median,
        unit: 'ns a record',
        spread: timings[i].spread,
      });
    }
  }
  return figures;
}

/** It takes all of the VM's access sites for good, and so comes last. */
async function sitesUsedUp({ compile }: Api, rounds: number): Promise<Figure[]> {
  const filterOn = (suffix: string): Timed => {
    const json = JSON.stringify(flights).replace(/"(delay|origin)"/g, `"$1${suffix}"`);
    const rows = JSON.parse(json) as unknown[];
    const program = compile(`[?delay${suffix} > 30 && origin${suffix} == "LAX"]`);
    program.evaluate(rows);
    return { pass: () => program.evaluate(rows), units: rows.length };
  };
  const early = filterOn('');
  for (let i = 0; i < 200; i++) compile(`[*].n${i}`).evaluate(Array(2000).fill({ [`n${i}`]: i }));
  const timings = await race([early, filterOn('Late')], rounds);
  return ['with sites for its names', 'once the sites are used up'].map((when, i) => ({
    name: `"filter on constants" in the VM, ${when}`,
    value: timings[i].median,
    unit: 'ns a record',
    spread: timings[i].spread,
  }));
}
