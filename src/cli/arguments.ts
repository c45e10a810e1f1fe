import { CommanderError, type Command, type Option } from 'commander';
import { existsSync } from 'node:fs';
import { RecordReader } from '../stream/reader.js';
import { RecordError } from '../stream/record-error.js';
import { quote } from '../values/describe.js';
import type { JsonValue } from '../values/types.js';
import { defineCommand, type Flags } from './command.js';
import { usage } from './failure.js';

export interface Invocation {
  readonly flags: Flags;
  /** Absent with -f and --program. */
  readonly expression: string | undefined;
  readonly files: readonly string[];
  readonly globals: Readonly<Record<string, JsonValue>>;
}

/** Gives the text to print instead, for --help and --version. */
export function parseArguments(argv: readonly string[]): Invocation | string {
  let printed = '';
  const command = defineCommand()
    .exitOverride()
    .configureOutput({ writeOut: (text) => (printed += text), writeErr: () => undefined });
  const { options, operands, variables } = sortArguments(argv, command);
  try {
    command.parse(options, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode === 0) return printed;
    throw usage(error.message.replace(/^error: (.)/, (_, first: string) => first.toUpperCase()));
  }

  const flags = command.opts<Flags>();
  const needsExpression = flags.fromFile === undefined && flags.program === undefined;
  const expression = needsExpression ? operands.shift() : undefined;
  if (needsExpression && expression === undefined) throw usage('Expected an expression');
  if (flags.strip && flags.compile === undefined) throw usage('--strip needs --compile');
  if (flags.compile !== undefined && operands.length > 0)
    throw usage(`--compile reads no input, but ${quote(operands[0])} was given`);
  return { flags, expression, files: operands, globals: Object.fromEntries(variables) };
}

/** Commander has no options with two values, and would take `-price` for an option. */
function sortArguments(argv: readonly string[], command: Command) {
  const options: string[] = [];
  const operands: string[] = [];
  const variables = new Map<string, JsonValue>();
  const rest = [...argv];
  for (let word; (word = rest.shift()) !== undefined;) {
    const option = optionEnding(word, command);
    if (word === '--') {
      operands.push(...rest.splice(0));
    } else if (/^--arg(json)?(=|$)/.test(word)) {
      variables.set(...variable(word, rest.splice(0, 2)));
    } else if (option !== undefined) {
      options.push(word, ...rest.splice(0, option.required ? 1 : 0));
    } else if (isOtherOption(word, operands.length === 0, rest)) {
      options.push(word);
    } else {
      operands.push(word);
    }
  }
  return { options, operands, variables };
}

/** The option that `word` is, or the last of a group such as `-rc`. */
function optionEnding(word: string, command: Command): Option | undefined {
  const options = command.createHelp().visibleOptions(command);
  if (!/^-[a-z]+$/i.test(word)) return options.find(({ long }) => long === word);
  const group = [...word.slice(1)].map((letter) =>
    options.find(({ short }) => short === `-${letter}`),
  );
  const isGroup = group.every(
    (option, i) => option && (!option.required || i === group.length - 1),
  );
  return isGroup ? group.at(-1) : undefined;
}

/** `--name=value`, or an unknown option for Commander to report. */
function isOtherOption(word: string, mayBeExpression: boolean, rest: readonly string[]): boolean {
  if (/^--[a-z][\w-]*(=|$)/i.test(word)) return true;
  if (!/^-[a-z]+$/i.test(word)) return false;
  if (!mayBeExpression) return true;
  // `-S` is a valid expression, but not what was meant if an expression follows it.
  const [next = '-'] = rest;
  return word.length <= 3 && !next.startsWith('-') && !existsSync(next);
}

function variable(option: string, values: readonly string[]): [string, JsonValue] {
  if (values.length < 2 || option.includes('='))
    throw usage(`${option.split('=')[0]} takes a name and then a value`);
  const [name, text] = values;
  return [
    name.startsWith('$') ? name : `$${name}`,
    option === '--arg' ? text : parseJson(name, text),
  ];
}

function parseJson(name: string, text: string): JsonValue {
  const reader = new RecordReader();
  const records = [];
  reader.push(text);
  for (let record; (record = reader.next()) !== undefined;) records.push(record);
  reader.end();
  for (let record; (record = reader.next()) !== undefined;) records.push(record);
  const [first] = records;
  if (records.length === 1 && !(first instanceof RecordError)) return first.value;
  const error = records.find((record) => record instanceof RecordError);
  throw usage(`--argjson ${name}: ${error?.reason ?? 'Expected exactly one JSON value'}`);
}
