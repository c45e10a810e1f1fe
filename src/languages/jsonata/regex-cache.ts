import { ProgramCache } from '../../engine/program-cache.js';
import type { Machine } from '../../vm/machine.js';
import { StateKey } from '../../vm/states.js';
import { configurationOf } from './configuration.js';
import { Regex } from './regex.js';

const CACHE = new StateKey<ProgramCache<Regex>>();

/** The matcher for a literal such as `/a+/i`. */
export function regexFor(literal: string, machine: Machine): Regex {
  machine.scan(literal);
  return (machine.engineStates.get(CACHE) ?? createCache(machine)).get(literal);
}

function createCache(machine: Machine): ProgramCache<Regex> {
  const { RegexEngine } = configurationOf(machine);
  return machine.engineStates.set(CACHE, new ProgramCache((text) => new Regex(text, RegexEngine)));
}
