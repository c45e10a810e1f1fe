#!/usr/bin/env node
import type { Program } from '../engine/program.js';
import { parseArguments, type Invocation } from './arguments.js';
import { Failure, Status } from './failure.js';
import { OutputClosed, writeErr, writeOut } from './output.js';
import { obtainProgram, storeProgram } from './programs.js';
import { Run } from './run.js';
import { explainFailure, refuseFileAsExpression } from './slips.js';

async function main(argv: readonly string[]): Promise<number> {
  const invocation = await parseArguments(argv);
  if (typeof invocation === 'string') {
    await writeOut(invocation);
    return Status.ok;
  }
  try {
    return await carryOut(invocation);
  } catch (error) {
    throw error instanceof Failure ? explainFailure(error, invocation) : error;
  }
}

async function carryOut(invocation: Invocation): Promise<number> {
  refuseFileAsExpression(invocation);
  const program = await obtainProgram(invocation);
  const { compile, strip = false, disassemble, fields } = invocation.flags;
  if (compile === undefined && !disassemble && !fields)
    return new Run(program, invocation).complete();
  if (compile !== undefined) await storeProgram(program, compile, strip);
  if (disassemble) await writeOut(`${program.disassemble()}\n`);
  if (fields) await writeOut(listFields(program));
  return Status.ok;
}

/** As JSON, since a name may hold a dot, and as `program.fields` has them. */
function listFields({ fields }: Pick<Program, 'fields'>): string {
  return `${JSON.stringify(fields)}\n`;
}

async function report(error: unknown): Promise<number> {
  if (error instanceof OutputClosed) return Status.ok;
  if (!(error instanceof Failure)) throw error;
  await writeErr(error);
  return error.status;
}

const status = await main(process.argv.slice(2)).catch(report);
// Waits for warnings and the output of --debug, the only writes that are not awaited.
await writeErr('');
// Workers, and an input that is still open, must not delay the exit.
process.exit(status);
