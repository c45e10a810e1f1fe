// A thread of --jobs. Its first message says that it is ready, and each later one answers a batch.
import { parentPort, workerData } from 'node:worker_threads';
import { loadPrinter, type PrinterSetup } from '../printer.js';
import { holdYoungGeneration, optimiseOnlyHotCode } from '../v8-flags.js';
import { attemptsWith } from './attempts.js';
import type { Content } from './batches.js';

const port = parentPort!;
const attempt = attemptsWith(await loadPrinter(workerData as PrinterSetup));
holdYoungGeneration();
optimiseOnlyHotCode();

port.on('message', (content: Content) => {
  const result = attempt(content);
  port.postMessage(result, result && [result.output.buffer]);
});
port.postMessage('ready');
