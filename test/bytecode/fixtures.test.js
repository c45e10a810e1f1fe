// Released bytes must load for ever. Add to the fixtures with `npm run fixtures`; never change one.
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { decode } from '../../src/bytecode/decoder.js';
import { FORMAT_VERSION } from '../../src/bytecode/encoder.js';
import { INSTRUCTIONS } from '../../src/bytecode/instructions.js';
import * as jmespath from '../../src/jmespath-runtime.js';
import * as jsonata from '../../src/jsonata-runtime.js';
import { JMESPATH } from '../../src/languages/jmespath/language.js';
import { JSON_FORMULA } from '../../src/languages/json-formula/language.js';
import { createLanguage } from '../../src/languages/jsonata/language.js';
import * as jsonFormula from '../../src/runtime.js';
import { deepFreeze, observe } from '../support/outcomes.js';

const RUNTIMES = { 'json-formula': jsonFormula, jmespath, jsonata };
const functions = {
  double: jsonFormula.defineFunction({ parameters: ['n: number'], handler: (n) => 2 * n }),
};

const folder = new URL('../fixtures/', import.meta.url);
const fixtures = readdirSync(folder)
  .filter((file) => file.startsWith('format-'))
  .flatMap((file) => {
    const { data, programs } = JSON.parse(readFileSync(new URL(file, folder), 'utf8'));
    deepFreeze(data);
    return programs.map((program) => {
      return { ...program, file, data, bytes: Buffer.from(program.bytes, 'base64') };
    });
  });

const loadFixture = ({ language, bytes }) => RUNTIMES[language].load(bytes, { functions });

test.each(fixtures)('$file, $language $edition: $source', (fixture) => {
  const { language, edition, source, strip, data, result, error, span } = fixture;
  const program = loadFixture(fixture);
  expect(program).toMatchObject({ language, edition, source: strip ? undefined : source });
  const seen = observe(() => program.evaluate(data, { globals: { $rate: 10 } }));
  expect({ result: seen.value, error: seen.code, span: seen.span }).toEqual({
    result,
    error,
    span,
  });
});

describe('the fixtures of the current format', () => {
  const current = fixtures.filter(({ file }) => file === `format-${FORMAT_VERSION}.json`);

  test('use every instruction', () => {
    const listings = current.map((fixture) => loadFixture(fixture).disassemble()).join('\n');
    const used = new Set(listings.match(/(?<=^ *\d+ +)[A-Z]\w+/gm));
    expect(used).toEqual(new Set(Object.keys(INSTRUCTIONS)));
  });

  test.each([JSON_FORMULA, JMESPATH, createLanguage()])(
    'use every edition and primitive of $name',
    (language) => {
      const programs = current
        .filter((fixture) => fixture.language === language.name)
        .map(({ bytes }) => decode(bytes));
      const primitives = (names) => new Set(names.filter((name) => name.startsWith('%')));
      const used = programs.flatMap((program) => program.functions.map(({ name }) => name));
      const defined = language.editions.flatMap((edition) => [
        ...language.library(edition, {}).edition.builtins.keys(),
      ]);
      expect(new Set(programs.map(({ edition }) => edition))).toEqual(new Set(language.editions));
      expect(primitives(used)).toEqual(primitives(defined));
    },
  );
});
