// Compiles and evaluates, and turns what happens into something that the page can show.
import { decode } from '../../src/bytecode/decoder.js';
import { listing } from '../../src/bytecode/disassembler.js';
import type { CommonOptions } from '../../src/engine/options.js';
import {
  compile as compileJsonFormula,
  FormulaError,
  type DebugEntry,
  type Program,
} from '../../src/index.js';
import { compile as compileJmesPath } from '../../src/jmespath.js';
import { compile as compileJsonata } from '../../src/jsonata.js';
import type {
  CompiledProgram,
  Finished,
  LanguageName,
  Message,
  Request,
  Result,
} from '../protocol.js';
import { formatSize, summarise } from '../words.js';
import { toJson } from './printing.js';

/** Each entry point's type names its own editions. Here `compile` checks the edition as it runs. */
type Compile = (source: string, options: CommonOptions<never>) => Program<unknown>;

const COMPILERS: Record<LanguageName, Compile> = {
  'json-formula': compileJsonFormula,
  jmespath: compileJmesPath,
  jsonata: compileJsonata,
};

const LIMITS = { timeout: 3000 };
const SHOWN_LINES = 2000;
const SHOWN_CHARACTERS = 200_000;
const MOST_NOTES = 20;
const LONGEST_NOTE = 300;

export class Trial {
  private readonly program: Program<unknown>;
  private readonly debugged: Message[] = [];
  private readonly hints = new Set<string>();

  constructor({ language, edition, optimize, expression }: Request) {
    this.program = COMPILERS[language](expression, {
      edition: edition as never,
      optimize,
      limits: LIMITS,
      debug: (entry) => this.note(entry),
    });
  }

  warnings(): Message[] {
    return this.program.warnings.map(({ message, span }) => ({
      severity: 'warning',
      title: 'Warning',
      text: message,
      span,
    }));
  }

  bytecode(): CompiledProgram {
    const bytes = new Uint8Array(this.program.toBytes());
    const lines = listing(decode(bytes));
    return {
      bytes,
      strippedSize: this.program.toBytes({ strip: true }).length,
      lines: lines.slice(0, SHOWN_LINES),
      omittedLines: Math.max(0, lines.length - SHOWN_LINES),
      fields: this.program.fields,
    };
  }

  evaluate(data: unknown): Finished {
    try {
      return { kind: 'finished', result: this.present(this.program.evaluate(data)) };
    } catch (error) {
      return { kind: 'finished', error: describeError(error) };
    }
  }

  private present(value: unknown): Result {
    const text = toJson(value, 2);
    // Hints of missing fields are noise, except where they explain why nothing was found.
    const foundNothing = text === undefined || /^(?:[\s[\],]|null)*$/.test(text.slice(0, 1000));
    const notes = [
      ...this.debugged,
      ...[...(foundNothing ? this.hints : [])].map((hint) => info('Hint', hint)),
    ];
    if (text === undefined) return { summary: 'no value', preview: '', notes };
    const whole = new Blob([text, '\n'], { type: 'application/json' });
    if (text.length > SHOWN_CHARACTERS)
      notes.unshift(
        info(
          'Cut short',
          `This is the start of ${formatSize(whole.size)}. Copy and Download give all of it`,
        ),
      );
    return { summary: summarise(value), preview: text.slice(0, SHOWN_CHARACTERS), whole, notes };
  }

  private note(entry: DebugEntry): void {
    if (entry.kind === 'hint') {
      if (this.hints.size < MOST_NOTES) this.hints.add(entry.message);
    } else if (this.debugged.length < MOST_NOTES) {
      const text = toJson(entry.value) ?? '';
      this.debugged.push(
        info('debug()', text.length > LONGEST_NOTE ? `${text.slice(0, LONGEST_NOTE)}…` : text),
      );
    }
  }
}

function info(title: string, text: string): Message {
  return { severity: 'info', title, text };
}

/** Any other exception is a fault of ours, and reaches the page as the worker's failure. */
export function describeError(error: unknown): Message {
  if (!(error instanceof FormulaError)) throw error;
  return { severity: 'error', title: error.name, text: error.message, span: error.span };
}
