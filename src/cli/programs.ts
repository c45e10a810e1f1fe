// Where the program comes from, and where --compile puts it.
import { chmodSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { decode } from '../bytecode/decoder.js';
import type { EngineOptions } from '../engine/options.js';
import type { Program } from '../engine/program.js';
import { decodeWhole } from '../stream/encodings.js';
import { explainInvalidBytes, INVALID_BYTES } from '../stream/invalid-bytes.js';
import { toJson } from '../stream/json-text.js';
import { FormulaError } from '../values/errors.js';
import { excerpt } from '../values/excerpt.js';
import type { Invocation } from './arguments.js';
import type { Flags } from './command.js';
import { engineOptions } from './engine-options.js';
import {
  ENCODING_ADVICE,
  Failure,
  formulaFailure,
  notice,
  Status,
  systemFailure,
  usage,
} from './failure.js';
import { nameOf, readInput } from './inputs.js';
import { DEFAULT_LANGUAGE, languageNamed } from './languages.js';
import { writeErr, writeOut } from './output.js';

/** Far more than any expression or program, so that a data file given by mistake fails soon. */
const LARGEST_FILE = 64 * 2 ** 20;

const FAULTY_CALLS = ['unknown-function', 'invalid-arity'];

export async function obtainProgram({ flags, expression }: Invocation): Promise<Program<unknown>> {
  if (flags.program !== undefined) return loadStored(flags.program, flags, optionsFor(flags));
  const source = expression ?? (await readExpression(flags.fromFile!, flags.encoding));
  return (await compilerFor(flags))(source, flags.fromFile);
}

/** The function that it gives prints warnings, and starts its messages with `place`. */
export async function compilerFor(
  flags: Flags,
): Promise<(source: string, place?: string) => Promise<Program<unknown>>> {
  const language = flags.lang ?? DEFAULT_LANGUAGE;
  const { compile, createEngine } = await languageNamed(language).compiler();
  const options = optionsFor(flags);
  let engine: ReturnType<typeof createEngine> | undefined;
  // Rules share an engine to save memory, but one would keep what register() defines.
  const compileOne = (source: string): Program<unknown> =>
    flags.rules === undefined || source.includes('register')
      ? compile(source, options)
      : (engine ??= createEngine(options)).compile(source);
  return async (source, place) => {
    try {
      const program = compileOne(source);
      const prefix = flags.rules === undefined ? '' : `${place}: `;
      for (const { message, span } of program.warnings) {
        await writeErr(notice(`${prefix}Warning: ${message}`, excerpt(source, span)));
      }
      if (program.warnings.some(({ code }) => FAULTY_CALLS.includes(code))) {
        const advice = await adviceOn(source, language);
        if (advice !== undefined) await writeErr(`${advice}\n`);
      }
      return program;
    } catch (error) {
      if (!(error instanceof FormulaError)) throw error;
      if (error.code === 'invalid-option') throw usage(error.message.replace(', as a string', ''));
      const { status, message, detail } = formulaFailure(Status.compile, error, place);
      const advice = error.name === 'SyntaxError' ? await adviceOn(source, language) : undefined;
      throw new Failure(status, message, [detail, advice].filter(Boolean).join('\n'));
    }
  };
}

async function adviceOn(source: string, language: string): Promise<string | undefined> {
  return (await import('./jq-syntax.js')).adviceOnJq(source, language);
}

function optionsFor(flags: Flags): EngineOptions {
  return { ...engineOptions(flags), debug: flags.debug && showDebugEntry };
}

const showDebugEntry: EngineOptions['debug'] = (entry) => {
  void writeErr(
    notice(entry.kind === 'hint' ? `Hint: ${entry.message}` : `Debug: ${toJson(entry.value)}`),
  );
};

async function loadStored(
  path: string,
  flags: Flags,
  options: EngineOptions,
): Promise<Program<unknown>> {
  const bytes = await readWhole(path);
  try {
    const { language, edition } = decode(bytes);
    if ((flags.lang ?? language) !== language || (flags.edition ?? edition) !== edition)
      throw usage(`${nameOf(path)} was compiled with --lang ${language} --edition ${edition}`);
    return (await languageNamed(language).runtime()).load(bytes, options);
  } catch (error) {
    throw error instanceof FormulaError ? formulaFailure(Status.io, error, nameOf(path)) : error;
  }
}

async function readExpression(path: string, encoding: string | undefined): Promise<string> {
  const text = decodeWhole(await readWhole(path), encoding);
  const mark = INVALID_BYTES.exec(text);
  if (mark === null) return text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
  const place = `${nameOf(path)}:${text.slice(0, mark.index).split('\n').length}`;
  throw new Failure(Status.io, `${place}: ${explainInvalidBytes(mark[0])}. ${ENCODING_ADVICE}`);
}

async function readWhole(path: string): Promise<Uint8Array> {
  const chunks = [];
  let size = 0;
  for await (const chunk of readInput(path)) {
    if ((size += chunk.length) > LARGEST_FILE)
      throw new Failure(Status.io, `${nameOf(path)} is too large for an expression or a program`);
    chunks.push(Buffer.from(chunk));
  }
  return Buffer.concat(chunks);
}

export async function storeProgram(
  program: Program<unknown>,
  path: string,
  strip: boolean,
): Promise<void> {
  try {
    const bytes = program.toBytes({ strip });
    if (path === '-') await writeOut(bytes);
    else replaceFile(path, bytes);
  } catch (error) {
    if (error instanceof FormulaError) throw formulaFailure(Status.compile, error);
    throw systemFailure(`Cannot write ${path}`, error);
  }
}

/** Writes beside the file and then renames, so that a failure leaves the old one whole. */
function replaceFile(path: string, bytes: Uint8Array): void {
  const old = statSync(path, { throwIfNoEntry: false });
  if (old !== undefined && !old.isFile()) return writeFileSync(path, bytes);
  const target = old === undefined ? path : realpathSync(path);
  const draft = `${target}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, bytes, { flag: 'wx' });
    if (old !== undefined) chmodSync(draft, old.mode);
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
}
