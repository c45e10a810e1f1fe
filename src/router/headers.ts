import type { JsMsg } from '@nats-io/jetstream';
import { headers, type MsgHdrs } from '@nats-io/transport-node';
import { printable } from '../values/excerpt.js';
import type { Failure } from './deliveries.js';
import { SERVER_HEADER_PREFIX } from './names.js';

const LONGEST_VALUE = 500;
/** The server would obey the first kind again, as by purging a stream. An event could forge the second. */
const RESERVED = /^(?:nats-|jfvm-(?!source-))/i;

/** The same on each redelivery. The time tells apart the events of a stream that was made anew. */
function messageId({ info }: JsMsg, bucket: string, suffix: string): string {
  return `${bucket}:${info.stream}:${info.streamSequence}:${info.timestampNanos}:${suffix}`;
}

export function matchHeaders(event: JsMsg, bucket: string, id: string): MsgHdrs {
  const result = headers();
  result.append('Nats-Msg-Id', messageId(event, bucket, id));
  result.append('Jfvm-Rule', id);
  return withThoseOf(event, result);
}

export function failureHeaders(event: JsMsg, bucket: string, { id, fault }: Failure): MsgHdrs {
  const result = headers();
  const values = {
    'Jfvm-Cause': fault.cause,
    'Jfvm-Error': fault.message,
    'Jfvm-Error-Code': fault.code,
    'Jfvm-Rule': id,
    'Jfvm-Subject': event.subject,
    'Jfvm-Stream': event.info.stream,
    'Jfvm-Sequence': String(event.seq),
  };
  result.append('Nats-Msg-Id', messageId(event, bucket, `${id ?? ''}:failed`));
  for (const [name, value] of Object.entries(values))
    if (value !== undefined) result.append(name, harmless(value));
  return result;
}

/** Adds the event's own headers. It throws if they are malformed. */
export function withThoseOf(event: JsMsg, result: MsgHdrs): MsgHdrs {
  for (const [name, values] of event.headers ?? []) {
    const kept = RESERVED.test(name) ? `Jfvm-Source-${name.slice(name.indexOf('-') + 1)}` : name;
    for (const value of values) result.append(kept, value);
  }
  return result;
}

/** A message can quote a rule or an event. */
function harmless(text: string): string {
  return printable(text.slice(0, LONGEST_VALUE)).replaceAll(SERVER_HEADER_PREFIX, 'Nats_');
}
