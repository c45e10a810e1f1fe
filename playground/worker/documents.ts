// Reads the text of the JSON editor.
import { Scanner } from '../../src/stream/scanner.js';
import type { DataReport, Message } from '../protocol.js';
import { counted, summarise } from '../words.js';

export interface Document {
  readonly value: unknown;
  readonly report: DataReport;
}

/** Completion needs only a sample of a large document. */
const VALUES_SAMPLED = 5000;
const MOST_FIELDS = 500;
const NOT_BLANK = /[^ \t\r\n]/g;

export function readDocument(text: string): Document {
  try {
    const value: unknown = JSON.parse(text);
    return document(value, summarise(value));
  } catch (error) {
    if (error instanceof SyntaxError) return readRecords(text);
    throw error;
  }
}

/** What is not one JSON value may be none, or one on each line. If not, this finds the fault. */
function readRecords(text: string): Document {
  const records: unknown[] = [];
  // The scanner waits for more text at the end of a number or a word.
  const padded = `${text}\n`;
  for (let end = 0, start; (start = nextToken(text, end)) >= 0;) {
    if (end > 0 && !text.slice(end, start).includes('\n'))
      return faulty('Invalid JSON: there is more text after the value', start, text);
    const scanner = new Scanner();
    end = scanner.scan(padded, start);
    if (scanner.fault !== undefined) return faulty(scanner.fault.reason, end, text);
    if (!scanner.isComplete)
      return faulty(`Invalid JSON: expected ${scanner.expected}, but the text ends`, end, text);
    records.push(JSON.parse(text.slice(start, end)));
  }
  if (records.length === 0) return document(undefined, 'empty');
  return document(records, `${counted(records.length, 'record')}, read as an array`);
}

function nextToken(text: string, from: number): number {
  NOT_BLANK.lastIndex = from;
  return NOT_BLANK.exec(text)?.index ?? -1;
}

function document(value: unknown, summary: string): Document {
  return { value, report: { summary, fields: sampleFields(value) } };
}

function faulty(reason: string, offset: number, text: string): Document {
  const start = Math.min(offset, text.length);
  const span = { start, end: Math.min(start + 1, text.length) };
  const problem: Message = { severity: 'error', text: reason, span };
  return { value: undefined, report: { summary: 'invalid', problem, fields: [] } };
}

function sampleFields(root: unknown): string[] {
  const fields = new Set<string>();
  const queue = [root];
  for (const value of queue) {
    if (typeof value !== 'object' || value === null) continue;
    const children = Array.isArray(value) ? value.slice(0, 50) : Object.values(value);
    queue.push(...children.slice(0, VALUES_SAMPLED - queue.length));
    if (Array.isArray(value)) continue;
    for (const key of Object.keys(value).slice(0, MOST_FIELDS - fields.size)) fields.add(key);
  }
  return [...fields];
}
