import { CommanderError, type Command, type Option } from 'commander';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { quote } from '../values/describe.js';
import { defineCommand, type Flags } from './command.js';
import { usage } from './failure.js';
import { DATA_FILE, isReadableFile } from './files.js';
import type { Variable } from './variables.js';

export interface Invocation {
  readonly flags: Flags;
  /** Absent with -f, --program and --rules. */
  readonly expression: string | undefined;
  readonly files: readonly string[];
  readonly globals: Readonly<Record<string, unknown>>;
}

/** The first release took a word such as `-S` or `-rj` for an expression, so it still may be one. */
const LATER_LETTERS = /^-[a-zA-Z]*[SjR][a-zA-Z]*$/;

const JQ_OPTIONS = new Map<string | undefined, string>([
  ['--stream', "Unknown option '--stream'. To read a large array, use --items or --items-at"],
  ['--seq', "Unknown option '--seq'. A sequence is read with no option"],
]);

/** Gives the text to print instead, for --help and --version. */
export async function parseArguments(argv: readonly string[]): Promise<Invocation | string> {
  let printed = '';
  const command = defineCommand()
    .exitOverride()
    .configureOutput({ writeOut: (text) => (printed += text), writeErr: () => undefined });
  command.on('option:version', () => {
    const { version } = createRequire(import.meta.url)('json-formula-vm/package.json');
    printed = `${version}\n`;
    throw new CommanderError(0, 'commander.version', printed);
  });
  const { options, operands, variables } = sortArguments(argv, command);
  try {
    command.parse(options, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode === 0) return printed;
    const advice = JQ_OPTIONS.get(/^error: unknown option '(.*?)'/.exec(error.message)?.[1]);
    if (advice !== undefined) throw usage(advice);
    throw usage(error.message.replace(/^error: (.)/, (_, first: string) => first.toUpperCase()));
  }

  const { itemsAt, ...given } = command.opts<Flags & { itemsAt?: string }>();
  const flags = itemsAt === undefined ? given : { ...given, items: itemsAt };
  const needsExpression = (flags.fromFile ?? flags.program ?? flags.rules) === undefined;
  const expression = needsExpression ? operands.shift() : undefined;
  if (needsExpression && expression === undefined) throw usage('Expected an expression');
  if (flags.strip && flags.compile === undefined) throw usage('--strip needs --compile');
  if (flags.compile !== undefined && operands.length > 0)
    throw usage(`--compile reads no input, but ${quote(operands[0])} was given`);
  const globals =
    variables.length === 0
      ? {}
      : await (await import('./variables.js')).readVariables(variables, flags);
  return { flags, expression, files: operands, globals };
}

/** Commander has no options with two values, and would take `-price` for an option. */
function sortArguments(argv: readonly string[], command: Command) {
  const options: string[] = [];
  const operands: string[] = [];
  const variables: Variable[] = [];
  /** Where those are in `options` that could be the expression. */
  const doubtful: number[] = [];
  const rest = [...argv];
  for (let word; (word = rest.shift()) !== undefined;) {
    const option = optionEnding(word, command);
    const isDoubtful = operands.length === 0 && LATER_LETTERS.test(word);
    if (word === '--') {
      operands.push(...rest.splice(0));
    } else if (/^--(arg|argjson|slurpfile|rawfile)(=|$)/.test(word)) {
      variables.push(variable(word, rest.splice(0, 2)));
    } else if (isDoubtful && option?.required && DATA_FILE.test(rest[0] ?? '')) {
      // `-Sf data.json` names no file of an expression.
      operands.push(word);
    } else if (option !== undefined) {
      if (isDoubtful) doubtful.push(options.length);
      options.push(word, ...rest.splice(0, option.required ? 1 : 0));
    } else if (isOtherOption(word, operands.length === 0, rest)) {
      options.push(word);
    } else {
      operands.push(word);
    }
  }
  if (doubtful.length === 1 && lacksExpression(options, operands, command))
    operands.unshift(...options.splice(doubtful[0], 1));
  return { options, operands, variables };
}

/** Whether the line has only options and files, and no option that gives a program. */
function lacksExpression(
  options: readonly string[],
  operands: readonly string[],
  command: Command,
): boolean {
  const givesProgram = (word: string): boolean =>
    /^--(from-file|program|rules)$/.test(optionEnding(word.split('=')[0], command)?.long ?? '');
  return (
    operands.every((operand) => operand === '-' || isReadableFile(operand)) &&
    !options.some(givesProgram)
  );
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

function variable(word: string, values: readonly string[]): Variable {
  const [option] = word.split('=');
  if (values.length < 2 || option !== word)
    throw usage(`${option} takes a name and then a ${option.endsWith('file') ? 'file' : 'value'}`);
  return { option, name: values[0], text: values[1] };
}
