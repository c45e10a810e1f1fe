import { CAUSES, type Fault } from './deliveries.js';

export class Counters {
  events = 0;
  published = 0;
  duplicates = 0;
  retries = 0;
  readonly deadLetters = Object.fromEntries(CAUSES.map((cause) => [cause, 0])) as Record<
    Fault['cause'],
    number
  >;
}

export interface Gauges {
  readonly isReady: boolean;
  readonly rules: number;
  readonly skippedRules: number;
  readonly heldEvents: number;
}

/** Prometheus's text format. No label comes from a user, so the number of series is fixed. */
export function metricsText(counters: Counters, gauges: Gauges): string {
  const { user, system } = process.cpuUsage();
  // prettier-ignore
  const metrics: [name: string, help: string, value: number | Record<string, number>][] = [
    ['jfvm_router_events_total', 'Events that were routed and acknowledged', counters.events],
    ['jfvm_router_published_total', 'Matches that a stream has stored', counters.published],
    ['jfvm_router_duplicates_total', 'Matches that a stream already had', counters.duplicates],
    ['jfvm_router_dead_letters_total', 'Dead letters, by cause', counters.deadLetters],
    ['jfvm_router_retries_total', 'Publishes that failed and were tried again', counters.retries],
    ['jfvm_router_held_events', 'Events that are received and not yet acknowledged', gauges.heldEvents],
    ['jfvm_router_rules', 'Rules in force', gauges.rules],
    ['jfvm_router_skipped_rules', 'Rules that are damaged or refused', gauges.skippedRules],
    ['jfvm_router_ready', 'Whether the worker is taking events', Number(gauges.isReady)],
    ['process_cpu_seconds_total', 'CPU time of the process', (user + system) / 1e6],
    ['process_resident_memory_bytes', 'Resident memory of the process', process.memoryUsage.rss()],
  ];
  const lines = metrics.flatMap(([name, help, value]) => [
    `# HELP ${name} ${help}`,
    `# TYPE ${name} ${name.endsWith('_total') ? 'counter' : 'gauge'}`,
    ...(typeof value === 'number'
      ? [`${name} ${value}`]
      : Object.entries(value).map(([cause, count]) => `${name}{cause="${cause}"} ${count}`)),
  ]);
  return `${lines.join('\n')}\n`;
}
