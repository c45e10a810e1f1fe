// Compiles the fixtures that have no bytes yet. Those that have stay as they were released.
import { readFileSync, writeFileSync } from 'node:fs';
import { FORMAT_VERSION } from '../src/bytecode/encoder.js';
import * as jsonFormula from '../src/index.js';
import * as jmespath from '../src/jmespath.js';
import * as jsonata from '../src/jsonata.js';

interface Fixture {
  language: string;
  edition: string;
  source: string;
  optimize?: boolean;
  strip?: boolean;
  bytes?: string;
}

type Compile = (source: string, options: object) => jsonFormula.Program<unknown>;

const COMPILERS: Record<string, Compile> = {
  'json-formula': jsonFormula.compile,
  jmespath: jmespath.compile,
  jsonata: jsonata.compile,
};

const path = `test/fixtures/format-${FORMAT_VERSION}.json`;
const { data, programs } = JSON.parse(readFileSync(path, 'utf8')) as {
  data: unknown;
  programs: Fixture[];
};
for (const fixture of programs) {
  const { language, edition, source, optimize, strip } = fixture;
  fixture.bytes ??= Buffer.from(
    COMPILERS[language](source, { edition, optimize }).toBytes({ strip }),
  ).toString('base64');
}
const lines = programs.map((fixture) => `    ${JSON.stringify(fixture)}`).join(',\n');
writeFileSync(path, `{\n  "data": ${JSON.stringify(data)},\n  "programs": [\n${lines}\n  ]\n}\n`);
