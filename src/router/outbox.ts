// Publishes a delivery until a stream has it: its destination's, or else that of the dead letters.
import { JetStreamApiError, type JsMsg } from '@nats-io/jetstream';
import {
  InvalidArgumentError,
  PermissionViolationError,
  type MsgHdrs,
} from '@nats-io/transport-node';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Failure, Fault, Match } from './deliveries.js';
import type { Destinations } from './destinations.js';
import { failureHeaders, matchHeaders, withThoseOf } from './headers.js';
import type { Log } from './log.js';
import type { Counters } from './metrics.js';
import type { Publisher } from './publisher.js';
import type { Routes } from './routes.js';
import { reasonOf } from './streams.js';

const FIRST_PAUSE_MS = 50;
const LONGEST_PAUSE_MS = 1000;
/** The server's codes for a message, and for headers, beyond a stream's limit. */
const TOO_LARGE = [10054, 10097];
const NO_BODY = new Uint8Array();

export interface OutboxParts {
  readonly publisher: Publisher;
  readonly bucket: string;
  readonly deadLetters: string;
  readonly routes: Routes;
  readonly destinations: Destinations;
  readonly counters: Counters;
  readonly log: Log;
  /** Ends all waiting. */
  readonly signal: AbortSignal;
}

export class Outbox {
  constructor(private readonly parts: OutboxParts) {}

  /** Rejects only if the router gives up. */
  send(event: JsMsg, delivery: Match | Failure): Promise<void> {
    return 'fault' in delivery
      ? this.sendDeadLetter(event, delivery)
      : this.sendMatch(event, delivery);
  }

  private async sendMatch(event: JsMsg, { id, to, body }: Match): Promise<void> {
    const { publisher, bucket, routes, destinations, counters } = this.parts;
    let headers;
    try {
      headers = matchHeaders(event, bucket, id);
    } catch (error) {
      const message = `The event's headers are malformed: ${reasonOf(error)}`;
      return this.sendDeadLetter(event, { id, fault: { cause: 'malformed', message } });
    }
    let fault: Fault | undefined;
    for (let attempt = 0; fault === undefined; attempt++) {
      if (!destinations.isKnown(to) && (await destinations.isMissing(to))) {
        fault = { cause: 'no-stream', message: `No stream covers the destination ${to}` };
        break;
      }
      try {
        const isDuplicate = await publisher.publish(to, body, headers);
        counters[isDuplicate ? 'duplicates' : 'published']++;
        return;
      } catch (error) {
        fault = lastingFault(error, to);
        // Changing the rule is how an operator frees the events that a full stream holds up.
        if (error instanceof JetStreamApiError && routes.get(id)?.to !== to)
          fault ??= refusal(error, to);
        if (!(error instanceof JetStreamApiError || fault)) destinations.doubt(to);
        if (fault === undefined) await this.pause(attempt, to, error);
      }
    }
    return this.sendDeadLetter(event, { id, fault });
  }

  /** With the whole event if that can be done, or else with only the place where it is stored. */
  private async sendDeadLetter(event: JsMsg, failure: Failure): Promise<void> {
    const { publisher, bucket, deadLetters, counters, log } = this.parts;
    const { cause, message } = failure.fault;
    let letter = wholeLetter(event, bucket, failure);
    for (let attempt = 0; ; attempt++) {
      try {
        await publisher.publish(deadLetters, ...letter);
        break;
      } catch (error) {
        if (
          letter[0] !== NO_BODY &&
          lastingFault(error, deadLetters) &&
          !(error instanceof PermissionViolationError)
        )
          letter = bareLetter(event, bucket, failure);
        else await this.pause(attempt, deadLetters, error);
      }
    }
    counters.deadLetters[cause]++;
    const rule = failure.id === undefined ? '' : ` for the rule ${failure.id}`;
    // An engine's message may quote the event, which belongs in the dead letter and not in a log.
    log.sometimes(
      cause,
      `Event ${event.seq} went to ${deadLetters}${rule}: ${failure.fault.code ?? message}`,
    );
  }

  private pause(attempt: number, subject: string, error: unknown): Promise<void> {
    const { counters, log, signal } = this.parts;
    signal.throwIfAborted();
    counters.retries++;
    log.sometimes(
      'retry',
      `Cannot publish to ${subject}, and will keep trying: ${reasonOf(error)}`,
    );
    return sleep(Math.min(FIRST_PAUSE_MS * 2 ** attempt, LONGEST_PAUSE_MS));
  }
}

type Letter = [body: Uint8Array, headers: MsgHdrs];

function wholeLetter(event: JsMsg, bucket: string, failure: Failure): Letter {
  try {
    return [event.data, withThoseOf(event, failureHeaders(event, bucket, failure))];
  } catch {
    return [event.data, omitting('headers', failureHeaders(event, bucket, failure))];
  }
}

function bareLetter(event: JsMsg, bucket: string, failure: Failure): Letter {
  return [NO_BODY, omitting('event', failureHeaders(event, bucket, failure))];
}

function omitting(part: string, headers: MsgHdrs): MsgHdrs {
  headers.append('Jfvm-Omitted', part);
  return headers;
}

/** Undefined if another attempt might succeed. */
function lastingFault(error: unknown, subject: string): Fault | undefined {
  const isTooLarge =
    error instanceof JetStreamApiError
      ? TOO_LARGE.includes(error.code)
      : error instanceof InvalidArgumentError;
  if (isTooLarge)
    return {
      cause: 'too-large',
      message: `The message is too large for ${subject}: ${reasonOf(error)}`,
    };
  const isRefused =
    error instanceof PermissionViolationError ||
    (error instanceof JetStreamApiError && error.status < 500);
  return isRefused ? refusal(error, subject) : undefined;
}

function refusal(error: unknown, subject: string): Fault {
  return {
    cause: 'refused',
    message: `The server refused the message for ${subject}: ${reasonOf(error)}`,
  };
}
