#!/usr/bin/env node
import { Failure, Status } from '../cli/failure.js';
import { OutputClosed } from '../cli/output.js';
import { parseArguments } from './command/arguments.js';
import { say } from './command/messages.js';

const INSTALL = 'npm install @nats-io/transport-node @nats-io/jetstream @nats-io/kv';

/** The client is an optional dependency, so all that needs it is imported late. */
async function importActions(): Promise<typeof import('./command/actions.js')> {
  try {
    return await import('./command/actions.js');
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (!code?.endsWith('MODULE_NOT_FOUND') || !message.includes('@nats-io/')) throw error;
    throw new Failure(Status.usage, 'The router needs the NATS client. Install it with:', INSTALL);
  }
}

async function main(argv: readonly string[]): Promise<number> {
  const invocation = parseArguments(argv);
  if (typeof invocation === 'number') return invocation;
  await (await importActions()).perform(invocation);
  return Status.ok;
}

async function report(error: unknown): Promise<number> {
  if (error instanceof OutputClosed) return Status.ok;
  if (!(error instanceof Failure)) throw error;
  await say(error.message, error.detail);
  return error.status;
}

process.exit(await main(process.argv.slice(2)).catch(report));
