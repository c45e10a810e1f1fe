// What an event leads to: a delivery for each rule that matches it, and one for each failure.
import { toJson } from '../stream/json-text.js';
import { evaluateText, readMessage } from '../stream/message.js';
import { FormulaError, invalidValue } from '../values/errors.js';
import type { Program } from '../engine/program.js';
import type { Routes } from './routes.js';

export const CAUSES = ['malformed', 'rule-failed', 'too-large', 'no-stream', 'refused'] as const;

/** Why an event goes to the dead letters. */
export interface Fault {
  readonly cause: (typeof CAUSES)[number];
  readonly message: string;
  /** That of the engine's error, if there was one. */
  readonly code?: string;
}

export interface Match {
  readonly id: string;
  readonly to: string;
  readonly body: Uint8Array;
}

export interface Failure {
  /** Absent if the event is at fault whatever the rule. */
  readonly id?: string;
  readonly fault: Fault;
}

/** An id that is reshaped, or compared, must keep its digits. */
const OPTIONS = { bigIntegers: true };

/** All rules are tested at once. Reshaping waits until each result is wanted, since it may be large. */
export function* deliveriesOf(data: Uint8Array, routes: Routes): Generator<Match | Failure, void> {
  let event;
  try {
    event = readMessage(routes.tests, data, OPTIONS);
  } catch (error) {
    return yield { fault: faultOf('malformed', error) };
  }
  const failures: Failure[] = [];
  const onError = (error: unknown, id: string): void =>
    void failures.push({ id, fault: faultOf('rule-failed', error) });
  const matches = routes.tests
    .match(event, { bigIntegers: true, onError })
    .map((id) => ({ id, rule: routes.get(id)! }));
  for (const { id, rule } of matches) {
    let delivery: Match | Failure;
    try {
      delivery = { id, to: rule.to, body: rule.select ? reshape(rule.select, data) : data };
    } catch (error) {
      delivery = { id, fault: faultOf('rule-failed', error) };
    }
    yield delivery;
  }
  yield* failures;
}

function reshape(select: Program<unknown>, data: Uint8Array): Uint8Array {
  const json = toJson(evaluateText(select, data, OPTIONS));
  if (json === undefined) throw invalidValue('The expression that reshapes the event gave nothing');
  return Buffer.from(json);
}

function faultOf(cause: Fault['cause'], error: unknown): Fault {
  const code = error instanceof FormulaError ? error.code : undefined;
  return { cause, code, message: error instanceof Error ? error.message : String(error) };
}
