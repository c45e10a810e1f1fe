#!/usr/bin/env node
import type { Program } from '../engine/program.js';
import { parseArguments, type Invocation } from './arguments.js';
import { Failure, Status } from './failure.js';
import { OutputClosed, writeErr, writeOut } from './output.js';
import { Printer } from './printer.js';
import { obtainProgram, storeProgram } from './programs.js';
import { wantsColour } from './record-printer.js';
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
  const { flags, globals } = invocation;
  const settings = { flags, globals, hasColour: wantsColour(flags) };
  if (flags.rules !== undefined) {
    const { obtainRules, RulePrinter } = await import('./rules.js');
    const rules = await obtainRules(flags.rules, flags);
    if (!flags.fields) return new Run(new RulePrinter(rules, settings), invocation).complete();
    await writeOut(listFields(rules));
    return Status.ok;
  }
  refuseFileAsExpression(invocation);
  const program = await obtainProgram(invocation);
  const { compile, strip = false, disassemble, fields } = flags;
  if (compile === undefined && !disassemble && !fields)
    return new Run(new Printer(program, settings), invocation).complete();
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
