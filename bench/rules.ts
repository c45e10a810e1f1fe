// Routing rules of the kind that a webhook service's customers write.
import { events, type WebhookEvent } from './data.js';
import type { Query } from './workload.js';

const RULE_COUNT = 200;

type Read = (event: WebhookEvent) => string | number | undefined;

const FIELDS: Record<string, Read> = {
  action: (event) => event.action,
  'sender.type': (event) => event.sender?.type,
  'sender.login': (event) => event.sender?.login,
  'sender.id': (event) => event.sender?.id,
  'repository.owner.login': (event) => event.repository?.owner.login,
  'repository.size': (event) => event.repository?.size,
  'pull_request.state': (event) => event.pull_request?.state,
  'pull_request.base.ref': (event) => event.pull_request?.base.ref,
  'issue.state': (event) => event.issue?.state,
};

interface Condition extends Required<Omit<Query, `plain${string}`>> {
  readonly plain: (event: WebhookEvent) => boolean;
}

/** A field that equals some text, or that exceeds a number. */
function condition(path: string, value: string | number): Condition {
  const read = FIELDS[path];
  const optional = `event.?${path.replaceAll('.', '.?')}`;
  if (typeof value === 'number') {
    return {
      formula: `${path} > ${value}`,
      jmespath: `${path} > \`${value}\``,
      jsonata: `${path} > ${value}`,
      cel: `${optional}.orValue(0.0) > ${value}.0`,
      logic: { '>': [{ var: path }, value] },
      plain: (event) => (read(event) as number) > value,
    };
  }
  return {
    formula: `${path} == "${value}"`,
    jmespath: `${path} == '${value}'`,
    jsonata: `${path} = "${value}"`,
    cel: `${optional}.orValue("") == "${value}"`,
    logic: { '===': [{ var: path }, value] },
    plain: (event) => read(event) === value,
  };
}

function combine(left: Condition, word: 'and' | 'or', right: Condition): Condition {
  const symbol = word === 'and' ? '&&' : '||';
  return {
    formula: `(${left.formula} ${symbol} ${right.formula})`,
    jmespath: `(${left.jmespath} ${symbol} ${right.jmespath})`,
    jsonata: `(${left.jsonata} ${word} ${right.jsonata})`,
    cel: `(${left.cel} ${symbol} ${right.cel})`,
    logic: { [word]: [left.logic, right.logic] },
    plain:
      word === 'and'
        ? (event) => left.plain(event) && right.plain(event)
        : (event) => left.plain(event) || right.plain(event),
  };
}

/** Different rules of two or three conditions, on values that the events really have. */
function makeRules(): Query[] {
  let seed = 1;
  const pick = <T>(choices: readonly T[]): T =>
    choices[(seed = (seed * 48271) % 0x7fffffff) % choices.length];
  const any = (): Condition => {
    const path = pick(Object.keys(FIELDS));
    return condition(path, pick(events.flatMap((event) => FIELDS[path](event) ?? [])));
  };
  const shapes = [
    () => combine(any(), 'and', any()),
    () => combine(any(), 'or', any()),
    () => combine(combine(any(), 'or', any()), 'and', any()),
  ];
  const rules = new Map<string, Query>();
  while (rules.size < RULE_COUNT) {
    const rule = pick(shapes)();
    rules.set(rule.formula, rule);
  }
  return [...rules.values()];
}

export const rules = makeRules();

export const nestedRule = combine(
  combine(
    condition('sender.type', 'User'),
    'and',
    condition('repository.owner.login', 'Codertocat'),
  ),
  'and',
  combine(condition('pull_request.base.ref', 'master'), 'or', condition('action', 'created')),
);
