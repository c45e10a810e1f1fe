// A thread of --jobs. It only attempts a batch: at any error it gives up, and the main thread
// reads that batch itself. So errors, their lines and recovery have one implementation.
import { parentPort, workerData } from 'node:worker_threads';
import { blocksOfLines } from '../stream/pipeline.js';
import { RecordReader } from '../stream/reader.js';
import { engineOptions } from './engine-options.js';
import { holdYoungGeneration } from './heap.js';
import { languageNamed } from './languages.js';
import { Printer, type PrinterSettings } from './printer.js';

export interface WorkerSetup extends PrinterSettings {
  readonly language: string;
  readonly bytes: Uint8Array;
}

export interface BatchResult {
  readonly output: string;
  readonly lines: number;
  readonly verdict: boolean | undefined;
}

/** More output than this is left to the main thread, which writes as it goes. */
const MOST_OUTPUT = 2 ** 21;

holdYoungGeneration();
const setup = workerData as WorkerSetup;
const { load } = await languageNamed(setup.language).runtime();
const printer = new Printer(load(setup.bytes, engineOptions(setup.flags)), setup);
const drain = blocksOfLines(printer.print);

function attemptBatch(text: string): BatchResult | undefined {
  const reader = new RecordReader(setup.flags.maxRecordSize);
  reader.push(text);
  printer.verdict = undefined;
  let output = '';
  for (const block of drain(reader)) {
    if (typeof block !== 'string' || output.length + block.length > MOST_OUTPUT) return undefined;
    output += block;
  }
  if (!reader.isBetweenRecords) return undefined;
  return { output, lines: reader.line - 1, verdict: printer.verdict };
}

parentPort!.on('message', (text: string) => parentPort!.postMessage(attemptBatch(text)));
