import { filterRecords } from '../../src/stream/index.js';

const everything = { test: () => true };

export function inChunks(whole, size) {
  const chunks = [];
  for (let at = 0; at < whole.length; at += size) chunks.push(whole.slice(at, at + size));
  return chunks;
}

export async function collect(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

/** Records and skipped errors, in the order that they came. */
export async function readAll(source, options) {
  const outcomes = [];
  const onError = (error) => outcomes.push(error);
  for await (const record of filterRecords(everything, source, { ...options, onError }))
    outcomes.push(record);
  return outcomes;
}

/** A record as its line and text, and an error as its line and "!". */
export function outline(outcomes) {
  return outcomes.map(({ line, text }) => `${line} ${text ?? '!'}`);
}

export function utf16be(text) {
  return Buffer.from(text, 'utf16le').swap16();
}
