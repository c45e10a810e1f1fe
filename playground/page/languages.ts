import type { Language } from '../../src/engine/environment.js';
import { JMESPATH } from '../../src/languages/jmespath/language.js';
import { JSON_FORMULA } from '../../src/languages/json-formula/language.js';
import { createLanguage as createJsonata } from '../../src/languages/jsonata/language.js';
import type { LanguageName } from '../protocol.js';

/** What the editor needs to know of a language. */
export interface Dialect {
  readonly title: string;
  readonly language: Language;
  /** The highlighting tag for what each quote character encloses. */
  readonly quotes: Readonly<Record<string, 'string' | 'propertyName' | 'literal'>>;
  readonly hasComments?: true;
}

export interface FunctionHelp {
  readonly name: string;
  /** What follows the name: "(value: number): number". */
  readonly signature: string;
  readonly summary: string;
}

export const DIALECTS: Record<LanguageName, Dialect> = {
  'json-formula': {
    title: 'json-formula',
    language: JSON_FORMULA,
    quotes: { '"': 'string', "'": 'propertyName', '`': 'literal' },
  },
  jmespath: {
    title: 'JMESPath',
    language: JMESPATH,
    quotes: { "'": 'string', '"': 'propertyName', '`': 'literal' },
  },
  jsonata: {
    title: 'JSONata',
    language: createJsonata(),
    quotes: { '"': 'string', "'": 'string', '`': 'propertyName' },
    hasComments: true,
  },
};

export function functionsOf({ language }: Dialect, edition: string): FunctionHelp[] {
  const records = [...language.library(edition, {}).edition.builtins.values()];
  return records
    .filter(({ name }) => !name.startsWith('%'))
    .map(({ name, parameters, returns, summary = '' }) => ({
      name,
      signature: `(${parameters.join(', ')}): ${returns}`,
      summary,
    }));
}
