import type { Reply, Request } from '../protocol.js';
import { readDocument } from './documents.js';
import { describeError, Trial } from './programs.js';

let input = readDocument('');

addEventListener('message', ({ data: request }: MessageEvent<Request>) => {
  if (request.data !== undefined) input = readDocument(request.data);
  const trial = prepare(request);
  const canRun = trial !== undefined && input.report.problem === undefined;
  reply(canRun ? trial.evaluate(input.value) : { kind: 'finished' });
});

function prepare(request: Request): Trial | undefined {
  const prepared = { kind: 'prepared', data: input.report, problems: [] } as const;
  if (request.expression.trim() === '') return void reply(prepared);
  try {
    const trial = new Trial(request);
    reply({ ...prepared, program: trial.bytecode(), problems: trial.warnings() });
    return trial;
  } catch (error) {
    return void reply({ ...prepared, problems: [describeError(error)] });
  }
}

function reply(message: Reply): void {
  postMessage(message);
}
