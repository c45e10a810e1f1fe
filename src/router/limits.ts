import type { Limits } from '../values/limits.js';

/** For rules that other people wrote, where a slow one holds up the events behind it. */
const SERVER_LIMITS: Partial<Limits> = {
  sourceLength: 4096,
  work: 1_000_000,
  size: 10_000_000,
  callDepth: 200,
  timeout: 50,
};

export function serverLimits(chosen: Partial<Limits> = {}): Partial<Limits> {
  const given = Object.entries(chosen).filter(([, value]) => value !== undefined);
  return { ...SERVER_LIMITS, ...Object.fromEntries(given) };
}
