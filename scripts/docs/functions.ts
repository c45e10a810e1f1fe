// The function reference of each language, as a list of paragraphs.
import {
  COMMUNITY_FUNCTIONS,
  ORIGINAL_FUNCTIONS,
} from '../../src/languages/jmespath/functions/index.js';
import { ELEMENTWISE } from '../../src/languages/json-formula/editions/elementwise.js';
import {
  EDITION_1_1,
  FUNCTIONS_BY_TOPIC,
} from '../../src/languages/json-formula/editions/first.js';
import { EDITION_2_0 } from '../../src/languages/json-formula/editions/second.js';
import { FUNCTIONS_BY_TOPIC as JSONATA_TOPICS } from '../../src/languages/jsonata/functions/index.js';
import type { FunctionRecord } from '../../src/library/records.js';
import { code, plain, table } from './markdown.js';

type Records = readonly FunctionRecord[];

const NOTICE = '<!-- Written by `npm run docs` from the function records in src/languages. -->';
const NOTATION =
  'A `?` marks a parameter that may be left out, and `...` one that takes any further arguments.';
const REFERENCES = 'An `expression` is written with `&`, as in `&price`.';

function row({ name, parameters, returns, summary }: FunctionRecord): string[] {
  if (returns === undefined || summary === undefined)
    throw new Error(`The record of ${name}() needs a result type and a summary`);
  // To its user, a host's field is the value that it wraps, and a BigInt is a number.
  const shown = parameters.map((parameter) =>
    parameter.replace('|field', '').replace('numeric', 'number'),
  );
  return [code(`${name}(${shown.join(', ')})`), code(returns), plain(summary)];
}

function section(heading: string, records: Records): string[] {
  const rows = records
    .filter(({ name }) => !name.startsWith('%'))
    .sort((a, b) => a.name.localeCompare(b.name, 'en'))
    .map(row);
  return [heading, table(['Function', 'Gives', 'Meaning'], rows)];
}

function byTopic(topics: Readonly<Record<string, Records>>): string[] {
  return Object.entries(topics).flatMap(([topic, records]) => section(`## ${topic}`, records));
}

export function jsonFormulaReference(): string[] {
  const first = EDITION_1_1.builtins;
  const second = [...EDITION_2_0.builtins.values()];
  const isRevised = (record: FunctionRecord): boolean => {
    const original = first.get(record.name);
    if (original === undefined || original === record || record.name.startsWith('%')) return false;
    return row(original).join() !== row(record).join();
  };
  return [
    '# json-formula functions',
    NOTICE,
    `${NOTATION} ${REFERENCES} Arguments are [coerced](../json-formula.md#coercion), and positions count code points from 0.`,
    ...byTopic(FUNCTIONS_BY_TOPIC),
    '## Edition 2.0',
    'The tables above are those of edition 1.1. [The editions](../editions.md) has every difference.',
    `These also [take arrays](../editions.md#element-wise-functions), element by element: ${[...ELEMENTWISE].map(code).join(', ')}.`,
    ...section(
      '### Added',
      second.filter(({ name }) => !first.has(name)),
    ),
    ...section('### Changed', second.filter(isRevised)),
  ];
}

export function jmespathReference(): string[] {
  const added = COMMUNITY_FUNCTIONS.filter((record) => !ORIGINAL_FUNCTIONS.includes(record));
  return [
    '# JMESPath functions',
    NOTICE,
    `${NOTATION} ${REFERENCES} Nothing is coerced. See [JMESPath](../jmespath.md) for the editions.`,
    ...section('## Both editions', ORIGINAL_FUNCTIONS),
    ...section('## Added by the community edition', added),
  ];
}

export function jsonataReference(): string[] {
  return [
    '# JSONata functions',
    NOTICE,
    `${NOTATION} Many functions take the context value when their first argument is left out.`,
    ...byTopic(JSONATA_TOPICS),
  ];
}
