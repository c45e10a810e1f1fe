import type { Jit, Translator } from '../jit/contract.js';
import type { HostFunction } from '../library/host-functions.js';
import { describe } from '../values/describe.js';
import { invalidOption } from '../values/errors.js';
import { resolveLimits, type Limits } from '../values/limits.js';
import type { DebugEntry, Settings } from '../vm/machine.js';
import { States } from '../vm/states.js';

/** The options that every language has. */
export interface CommonOptions<Edition extends string = string> {
  readonly edition?: Edition;
  /** Further functions, by name. They may replace built-ins. */
  readonly functions?: Readonly<Record<string, HostFunction>>;
  readonly limits?: Partial<Limits>;
  /** Receives the output of `debug()`, and hints such as a missing field. */
  readonly debug?: (entry: DebugEntry) => void;
  /** Calls tracking hooks even when the root of the data has none. */
  readonly track?: boolean;
  /** False compiles with no folding or fusing, to compare results or to read the plain bytecode. */
  readonly optimize?: boolean;
  /** From `createJit` in json-formula-vm/jit. Programs that are hot then run as JavaScript. */
  readonly jit?: Jit;
}

export interface EngineOptions<Edition extends string = string> extends CommonOptions<Edition> {
  /** Turns text into a number. Anything but a finite number, or an exception, means that it is none. */
  readonly toNumber?: (text: string) => number | null | undefined;
  /** A BCP 47 tag, for `casefold()`. The default is en-US. */
  readonly locale?: string;
  /** An IANA name. The default is the host's zone. */
  readonly timeZone?: string;
}

export interface EvaluateOptions {
  /** Values by name, such as `{ $home: 'NZ' }`. */
  readonly globals?: Readonly<Record<string, unknown>>;
  readonly locale?: string;
  /** Integer literals beyond 2^53 keep their digits, as BigInts. */
  readonly bigIntegers?: boolean;
}

export function resolveSettings(options: EngineOptions): Omit<Settings, 'track'> {
  const { locale = 'en-US', timeZone, toNumber, debug } = options;
  for (const [name, callback] of [
    ['toNumber', toNumber],
    ['debug', debug],
  ] as const) {
    if (callback !== undefined && typeof callback !== 'function') {
      throw invalidOption(`The option ${name} must be a function, but is ${describe(callback)}`);
    }
  }
  return {
    limits: resolveLimits(options.limits),
    locale,
    timeZone,
    debug,
    states: new States(),
  };
}

export function resolveJit({ jit }: EngineOptions): Translator | undefined {
  if (!jit || typeof (jit as Translator).translate === 'function')
    return (jit as Translator) || undefined;
  throw invalidOption(
    `The option jit must come from createJit() in json-formula-vm/jit, but is ${describe(jit)}`,
  );
}
