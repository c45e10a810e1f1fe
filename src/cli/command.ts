import { Command, Option } from 'commander';
import type { ReadOptions } from '../stream/options.js';
import type { Limits } from '../values/limits.js';
import { LANGUAGES } from './languages.js';
import * as values from './option-values.js';

export interface Flags extends ReadOptions {
  readonly filter?: true;
  readonly compactOutput?: true;
  /** What each level is indented by, from --indent or --tab. */
  readonly indent?: string;
  readonly sortKeys?: true;
  readonly rawOutput?: true;
  readonly joinOutput?: true;
  readonly each?: true;
  readonly csv?: true;
  readonly colorOutput?: true;
  readonly monochromeOutput?: true;
  readonly exitStatus?: true;
  readonly nullInput?: true;
  readonly rawInput?: true;
  readonly slurp?: true;
  /** A dotted path, if it is from --items-at. */
  readonly items?: true | string;
  readonly bigIntegers: true;
  readonly skipErrors?: true;
  readonly jobs?: number;
  readonly fromFile?: string;
  readonly rules?: string;
  readonly lang?: string;
  readonly edition?: string;
  readonly timeZone?: string;
  readonly locale?: string;
  readonly limit?: Partial<Limits>;
  readonly debug?: true;
  readonly jit: boolean;
  readonly compile?: string;
  readonly strip?: true;
  readonly program?: string;
  readonly disassemble?: true;
  readonly fields?: true;
}

const EXAMPLES = `
Examples:
  jfvm 'sum(orders[*].total)' orders.json
  jfvm --filter 'delay > 30 && origin == "LAX"' flights.ndjson.gz
  jfvm -r --arg city Oslo 'people[?city == $city].name | join(@, ", ")' people.json
  tail -f app.log | jfvm --filter 'level == "error"'
  jfvm --compile late.jfvm 'delay > 30'
  jfvm --program late.jfvm --filter --jobs 2 flights.ndjson

Exit status:
  0 success, 1 a false result under -e, 2 bad usage, input or output,
  3 the expression does not compile, 5 an evaluation failed`;

export function defineCommand(): Command {
  const command: Command = new Command('jfvm')
    .setOptionValue('bigIntegers', true)
    .usage('[options] EXPRESSION [FILE...]')
    .description(
      'Runs an expression on each JSON document in the files, or in standard input.\n' +
        'Input may be one document, NDJSON or any sequence of documents, and may be gzipped.',
    )
    .argument('[operands...]')

    .optionsGroup('Output:')
    .option('--filter', 'print the records that match, as they came')
    .option('-c, --compact-output', 'print each result on one line')
    .option('--indent <N>', 'indent by N spaces (default: 2)', values.parseIndent)
    .option('--tab', 'indent by a tab')
    .option('-S, --sort-keys', "sort each object's keys")
    .option('-r, --raw-output', 'print a string result without quotes')
    .option('-j, --join-output', 'as -r, with no newline after each result')
    .addOption(
      new Option('--each', 'print the elements of an array result one by one').conflicts('filter'),
    )
    .addOption(
      new Option('--csv', 'print objects or arrays as rows of CSV').conflicts('joinOutput'),
    )
    .option('-C, --color-output', 'use colour even when not on a terminal')
    .option('-M, --monochrome-output', 'use no colour')
    .option(
      '-e, --exit-status',
      'exit with 1 if the last result is false or null, or there is none',
    )

    .optionsGroup('Input:')
    .option('-n, --null-input', 'read nothing, and run once on null')
    .option('-R, --raw-input', 'read each line as a string; with -s, all the text as one')
    .addOption(new Option('-s, --slurp', 'run once on an array of all records').conflicts('filter'))
    .addOption(
      new Option('--items', 'take each element of a top-level array as a record').conflicts([
        'itemsAt',
        'rawInput',
      ]),
    )
    .addOption(
      new Option('--items-at <PATH>', 'the same for the array at a path such as data.rows')
        .argParser(values.parsePath)
        .conflicts('rawInput'),
    )
    .option(
      '--encoding <NAME>',
      'the encoding of files with no byte-order mark',
      values.parseEncoding,
    )
    .option('--max-record-size <SIZE>', 'refuse a larger record (default: 256M)', values.parseSize)
    .option('--skip-errors', 'report bad records and go on')
    .option('--jobs <N>', 'use N threads (default: the cores, for a large file)', values.parseJobs)

    .optionsGroup('Expression:')
    .option('-f, --from-file <FILE>', 'read the expression from a file')
    .addOption(
      new Option(
        '--rules <FILE>',
        'match a JSON object of ids and expressions; print each match with its ids',
      ).conflicts(['fromFile', 'program', 'compile', 'disassemble', 'slurp', 'each', 'csv']),
    )
    .option('--arg <NAME> <TEXT>', 'set $NAME to a string')
    .option('--argjson <NAME> <JSON>', 'set $NAME to a JSON value')
    .option('--slurpfile <NAME> <FILE>', 'set $NAME to an array of the records in a file')
    .option('--rawfile <NAME> <FILE>', 'set $NAME to the text of a file')
    .addOption(new Option('--lang <NAME>', 'the language').choices([...LANGUAGES.keys()]))
    .option('--edition <NAME>', 'json-formula: 1.1 or 2.0; jmespath: original or community')
    .option(
      '--time-zone <ZONE>',
      "an IANA zone for dates (default: the host's)",
      values.parseTimeZone,
    )
    .option('--locale <TAG>', 'the locale for casefold() (default: en-US)', values.parseLocale)
    .option('--limit <NAME=N>', 'set a limit, such as work=1e6 or timeout=50', values.parseLimit)
    .option('--debug', 'show the output of debug(), and hints such as a missing field')

    .optionsGroup('Bytecode:')
    .option('--compile <FILE>', 'write the bytecode to a file, and stop')
    .option('--strip', 'leave the source out of what --compile writes')
    .addOption(new Option('--program <FILE>', 'run stored bytecode').conflicts('fromFile'))
    .option('--disassemble', 'list the bytecode, and stop')
    .option('--fields', 'list the paths that the program reads, and stop')
    .option('--no-jit', 'never translate the bytecode to JavaScript')

    .optionsGroup('Help:')
    .option('-V, --version', 'print the version')
    .helpOption('-h, --help', 'print this help')
    .addHelpText('after', EXAMPLES);

  // As in jq, the last of -c, --indent and --tab decides.
  return command
    .on('option:compact-output', () => command.setOptionValue('indent', undefined))
    .on('option:indent', () => command.setOptionValue('compactOutput', undefined))
    .on('option:tab', () => {
      command.setOptionValue('indent', '\t').setOptionValue('compactOutput', undefined);
    });
}
