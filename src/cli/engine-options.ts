import type { EngineOptions } from '../engine/options.js';
import { createJit } from '../jit.js';
import type { Flags } from './command.js';

export function engineOptions({ edition, timeZone, locale, limit, jit }: Flags): EngineOptions {
  return { edition, timeZone, locale, limits: limit, jit: jit ? createJit() : undefined };
}
