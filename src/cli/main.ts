#!/usr/bin/env node
import { parseArguments } from './arguments.js';
import { Failure, Status } from './failure.js';
import { OutputClosed, writeErr, writeOut } from './output.js';
import { obtainProgram, storeProgram } from './programs.js';
import { Run } from './run.js';

async function main(argv: readonly string[]): Promise<number> {
  const invocation = parseArguments(argv);
  if (typeof invocation === 'string') {
    await writeOut(invocation);
    return Status.ok;
  }
  const program = await obtainProgram(invocation);
  const { compile, strip = false, disassemble } = invocation.flags;
  if (compile === undefined && !disassemble) return new Run(program, invocation).complete();
  if (compile !== undefined) await storeProgram(program, compile, strip);
  if (disassemble) await writeOut(`${program.disassemble()}\n`);
  return Status.ok;
}

async function report(error: unknown): Promise<number> {
  if (error instanceof OutputClosed) return Status.ok;
  if (!(error instanceof Failure)) throw error;
  await writeErr(error);
  return error.status;
}

const status = await main(process.argv.slice(2)).catch(report);
// Waits for the output of --debug, the only writes that are not awaited.
await writeErr('');
// Workers, and an input that is still open, must not delay the exit.
process.exit(status);
