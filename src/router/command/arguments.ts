import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { writeSync } from 'node:fs';
import { Status } from '../../cli/failure.js';
import { DEFAULT_LANGUAGE, LANGUAGES } from '../../cli/languages.js';
import { parseLimit } from '../../cli/option-values.js';
import type { Limits } from '../../values/limits.js';
import { DEFAULT_BUCKET } from '../names.js';

export interface ConnectionFlags {
  readonly server?: string;
  readonly bucket: string;
  readonly creds?: string;
  readonly token?: string;
  readonly tokenFile?: string;
  readonly tlsCa?: string;
  readonly tlsCert?: string;
  readonly tlsKey?: string;
}

export interface PutFlags extends ConnectionFlags {
  readonly to: string;
  readonly lang: string;
  readonly edition?: string;
  readonly select?: string;
  readonly limit?: Partial<Limits>;
}

export interface Address {
  readonly host: string;
  readonly port: number;
}

export interface RunFlags extends ConnectionFlags {
  readonly from: string;
  readonly deadLetters: string;
  readonly ackWait?: number;
  readonly http?: Address;
  readonly createStreams?: true;
  readonly limit?: Partial<Limits>;
}

export type Invocation =
  | {
      readonly action: 'put';
      readonly id: string;
      readonly expression: string;
      readonly flags: PutFlags;
    }
  | { readonly action: 'delete'; readonly id: string; readonly flags: ConnectionFlags }
  | { readonly action: 'list'; readonly flags: ConnectionFlags }
  | { readonly action: 'run'; readonly flags: RunFlags };

const LIMIT = [
  '--limit <name=n>',
  'change a limit, such as timeout=200; may be repeated',
  parseLimit,
] as const;

/** Gives an exit status in place of an invocation, once it has shown help or a mistake. */
export function parseArguments(argv: readonly string[]): Invocation | number {
  let invocation: Invocation | undefined;
  const program = new Command('jfvm-router')
    .description(
      'Routes JSON events between NATS JetStream subjects, by rules that can change while it runs.',
    )
    .exitOverride()
    .configureOutput({
      writeOut: (text) => writeSync(1, text),
      writeErr: (text) => writeSync(2, text),
      // What follows the = of a mistyped flag may be a secret.
      outputError: (text, write) =>
        write(text.replace(/^error/, 'jfvm-router').replace(/(unknown option '[^=]*)=.*'/, "$1'")),
    })
    .showHelpAfterError("Run 'jfvm-router --help' for usage.");
  const command = (name: string, description: string): Command =>
    program.command(name).description(description);

  command('put <id> <expression>', 'add or replace a rule')
    .requiredOption('--to <subject>', 'where matching events are published')
    .addOption(
      new Option('--lang <name>', "the expressions' language")
        .choices([...LANGUAGES.keys()])
        .default(DEFAULT_LANGUAGE),
    )
    .option('--edition <name>', "the language's edition")
    .option('--select <expression>', 'publish its result in place of the event')
    .option(...LIMIT)
    .action(
      (id, expression, flags) => void (invocation = { action: 'put', id, expression, flags }),
    );
  command('delete <id>', 'remove a rule').action(
    (id, flags) => void (invocation = { action: 'delete', id, flags }),
  );
  command('list', 'print each rule as a line of JSON').action(
    (flags) => void (invocation = { action: 'list', flags }),
  );
  command('run', 'be a worker, until SIGTERM or SIGINT')
    .requiredOption('--from <subject>', 'the events to route; may have wildcards')
    .requiredOption('--dead-letters <subject>', 'where what cannot be delivered is published')
    .option(
      '--ack-wait <seconds>',
      "when a silent worker's events go to another (default: 30)",
      parseSeconds,
    )
    .option(
      '--http <[host:]port>',
      'serve /healthz, /readyz and /metrics, by default on loopback',
      parseAddress,
    )
    .option('--create-streams', 'make a stream for each subject that lacks one')
    .option(...LIMIT)
    .action((flags) => void (invocation = { action: 'run', flags }));
  program.commands.forEach(addConnectionFlags);

  try {
    program.parse(argv, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    return error.exitCode === 0 ? Status.ok : Status.usage;
  }
  return invocation ?? Status.usage;
}

function addConnectionFlags(command: Command): void {
  command
    .addOption(
      new Option(
        '--server <url>',
        'one or more, with commas between (default: nats://127.0.0.1:4222)',
      ).env('NATS_URL'),
    )
    .option('--bucket <name>', 'the key-value bucket of the rules', DEFAULT_BUCKET)
    .option('--creds <file>', 'a NATS credentials file')
    .option('--token-file <file>', 'a file that holds a token')
    .addOption(
      new Option(
        '--token <token>',
        'a token; other users can see a flag, but not the environment',
      ).env('NATS_TOKEN'),
    )
    .option('--tls-ca <file>', 'require TLS, and trust this authority')
    .option('--tls-cert <file>', "require TLS, with this certificate as the client's")
    .option('--tls-key <file>', 'the key of that certificate');
}

function parseSeconds(text: string): number {
  if (/^\d+(\.\d+)?$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Expected a number of seconds.');
}

function parseAddress(text: string): Address {
  const [, bracketed, named, port] = /^(?:\[(.+)\]:|([^:]+):|:?)(\d+)$/.exec(text) ?? [];
  if (Number(port) < 2 ** 16)
    return { host: bracketed ?? named ?? '127.0.0.1', port: Number(port) };
  throw new InvalidArgumentError(
    'Expected a port such as 9090, or a host and a port such as 0.0.0.0:9090.',
  );
}
