import type { NatsConnection } from '@nats-io/transport-node';
import { Failure, formulaFailure, Status } from '../../cli/failure.js';
import { languageNamed } from '../../cli/languages.js';
import { writeOut } from '../../cli/output.js';
import type { Program } from '../../engine/program.js';
import { quote } from '../../values/describe.js';
import { FormulaError } from '../../values/errors.js';
import { excerpt } from '../../values/excerpt.js';
import { deleteRule, listRules, putRule } from '../bucket.js';
import { serverLimits } from '../limits.js';
import { checkId, checkSubject } from '../names.js';
import { startRouter } from '../start.js';
import type { RoutingRule } from '../stored-rule.js';
import { reasonOf } from '../streams.js';
import type { Router } from '../worker.js';
import type { ConnectionFlags, Invocation, PutFlags, RunFlags } from './arguments.js';
import { connectBy } from './connection.js';
import { say } from './messages.js';
import { serveProbes } from './probes.js';

export async function perform(invocation: Invocation): Promise<void> {
  try {
    if (invocation.action === 'put')
      await put(invocation.id, invocation.expression, invocation.flags);
    else if (invocation.action === 'delete') await remove(invocation.id, invocation.flags);
    else if (invocation.action === 'list') await list(invocation.flags);
    else await run(invocation.flags);
  } catch (error) {
    throw error instanceof FormulaError ? new Failure(Status.usage, error.message) : error;
  }
}

/** Connects, and words whatever the server or the client then refuses. */
async function connected<T>(
  flags: ConnectionFlags,
  use: (connection: NatsConnection) => Promise<T>,
): Promise<T> {
  const connection = await connectBy(flags);
  try {
    return await use(connection);
  } catch (error) {
    if (error instanceof FormulaError) throw error;
    throw new Failure(
      Status.io,
      `A request to ${connection.getServer()} failed: ${reasonOf(error)}`,
    );
  }
}

async function put(id: string, expression: string, flags: PutFlags): Promise<void> {
  checkId(id);
  const to = checkSubject(flags.to, 'the destination');
  const test = await compile(expression, flags);
  const select =
    flags.select === undefined ? undefined : await compile(flags.select, flags, '--select');
  await connected(flags, (connection) => putRule(connection, id, { to, test, select }, flags));
}

async function compile(
  source: string,
  { lang, edition, limit }: PutFlags,
  place?: string,
): Promise<Program<unknown>> {
  const compiler = await languageNamed(lang).compiler();
  const options = { edition, limits: serverLimits(limit) };
  try {
    const program = compiler.compile(source, options);
    for (const { message, span } of program.warnings)
      await say(`Warning: ${message}`, excerpt(source, span));
    return program;
  } catch (error) {
    if (!(error instanceof FormulaError) || error.code === 'invalid-option') throw error;
    throw formulaFailure(Status.compile, error, place);
  }
}

async function remove(id: string, flags: ConnectionFlags): Promise<void> {
  if (await connected(flags, (connection) => deleteRule(connection, id, flags))) return;
  throw new Failure(Status.false, `There is no rule ${quote(id)} in the bucket ${flags.bucket}`);
}

async function list(flags: ConnectionFlags): Promise<void> {
  const rules = await connected(flags, (connection) => listRules(connection, flags));
  for (const [id, rule] of rules) await writeOut(`${lineFor(id, rule)}\n`);
}

function lineFor(id: string, rule: RoutingRule | FormulaError): string {
  const json = JSON.stringify(
    rule instanceof FormulaError
      ? { id, error: rule.message }
      : {
          id,
          to: rule.to,
          language: rule.test.language,
          expression: rule.test.source,
          select: rule.select?.source,
        },
  );
  // JSON leaves some control characters as they are, and a terminal would obey them.
  return json.replace(/\p{Cc}/gu, (control) => `\\u00${control.charCodeAt(0).toString(16)}`);
}

async function run(flags: RunFlags): Promise<void> {
  let router: Router | undefined = undefined;
  const stop = (): void => {
    // Until it has started, it holds no event.
    if (router === undefined) process.exit(Status.ok);
    void router.stop();
  };
  for (const signal of ['SIGTERM', 'SIGINT']) process.on(signal, stop);
  if (flags.http !== undefined)
    await say(`Serving probes and metrics at ${await serveProbes(flags.http, () => router)}`);
  const connection = await connected(flags, async (connection) => {
    router = await startRouter(connection, { ...flags, limits: flags.limit, log: say });
    await router.stopped;
    return connection;
  });
  if (!connection.isClosed()) return say('Stopped');
  throw new Failure(
    Status.io,
    `The connection has closed for good: ${(await connection.closed())?.message}`,
  );
}
