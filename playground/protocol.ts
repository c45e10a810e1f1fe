// What the page and its worker say to each other.
import type { ListingLine } from '../src/bytecode/disassembler.js';
import type { Span } from '../src/values/excerpt.js';

export type LanguageName = 'json-formula' | 'jmespath' | 'jsonata';

/** Everything that the user has chosen or typed. */
export interface Job {
  readonly language: LanguageName;
  readonly edition: string;
  readonly optimize: boolean;
  readonly expression: string;
  readonly data: string;
}

/** The data is left out when the worker has it already. */
export type Request = Omit<Job, 'data'> & { readonly data?: string };

export interface Message {
  readonly severity: 'error' | 'warning' | 'info';
  readonly title?: string;
  readonly text: string;
  readonly span?: Span;
}

export interface DataReport {
  readonly summary: string;
  readonly problem?: Message;
  /** Some of the keys that occur in the data, for completion. */
  readonly fields: readonly string[];
}

export interface CompiledProgram {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly strippedSize: number;
  readonly lines: readonly ListingLine[];
  readonly omittedLines: number;
  /** The paths of the input that it reads. */
  readonly fields: readonly (readonly string[])[];
}

export interface Result {
  readonly summary: string;
  /** The start of the JSON text, and all of it. There is no JSON for JSONata's undefined. */
  readonly preview: string;
  readonly whole?: Blob;
  readonly notes: readonly Message[];
}

/** Sent before evaluation starts, so that the bytecode of a runaway can be read while it runs. */
export interface Prepared {
  readonly kind: 'prepared';
  readonly data: DataReport;
  readonly program?: CompiledProgram;
  readonly problems: readonly Message[];
}

export interface Finished {
  readonly kind: 'finished';
  readonly result?: Result;
  readonly error?: Message;
}

export type Reply = Prepared | Finished;
