import type { EngineOptions } from '../engine/options.js';
import type { Flags } from './command.js';

export function engineOptions({ edition, timeZone, locale, limit }: Flags): EngineOptions {
  return { edition, timeZone, locale, limits: limit };
}
