// Rules of each kind that the index knows, and webhook events of which each matches about one.
import { events } from '../data.js';

/** Rule `i` is for the events of sender `i`. */
export const KINDS: Record<string, (i: number) => string> = {
  Equality: (i) => (i % 2 ? `sender.login == "user${i}"` : `"user${i}" == sender.login`),
  'In a list': (i) => `contains(["user${i}", "bot${i}", "app${i}"], sender.login)`,
  'Array contains': (i) => `contains(repository.topics, "topic${i}")`,
  Range: (i) => `sender.id >= ${10 * i} && sender.id < ${10 * i + 10}`,
  Prefix: (i) => `startsWith(repository.full_name, "user${i}/")`,
  Suffix: (i) => `endsWith(sender.email, "@host${i}.example")`,
  'Change of case': (i) => `upper(sender.login) == "USER${i}"`,
  Presence: (i) => `repository.custom_properties.team${i} != null()`,
  'And, or, not': (i) =>
    `!(sender.login != "user${i}" && sender.id != ${-i - 1}) && !sender.suspended`,
  'A shared equality': (i) => `sender.site_admin == false() && sender.login == "user${i}"`,
  'A shared range': (i) => `repository.size >= 0 && sender.login == "user${i}"`,
};

const kinds = Object.values(KINDS);
KINDS['All of them mixed'] = (i) => kinds[i % kinds.length](i);

/** The numbers below `count`, spread evenly and in no order. */
export function scattered(length: number, count: number): number[] {
  return Array.from({ length }, (_, i) => (i * 61_813) % count);
}

const EVENT_COUNT = 3 * events.length;

/** Real events, parsed from text, with the sender and repository of one of `count` customers. */
export function eventsFor(count: number): unknown[] {
  return scattered(EVENT_COUNT, count).map((i, at) => {
    const event = events[at % events.length];
    const sender = { login: `user${i}`, id: 10 * i + 5, email: `me@host${i}.example` };
    const repository = {
      full_name: `user${i}/Hello-World`,
      topics: ['octocat', `topic${i}`],
      custom_properties: { [`team${i}`]: 'on call' },
    };
    return JSON.parse(
      JSON.stringify({
        ...event,
        sender: { site_admin: false, ...event.sender, ...sender },
        repository: { ...event.repository, ...repository },
      }),
    ) as unknown;
  });
}
