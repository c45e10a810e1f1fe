// JSONata as the engine sees it. Nothing here needs the parser.
import { bytecodeError } from '../../bytecode/bytecode.js';
import type { Language } from '../../engine/environment.js';
import { raising } from '../../library/binding.js';
import { EXACT_LITERAL } from '../../library/exact-literals.js';
import { byName, Library, type Edition } from '../../library/library.js';
import type { FunctionRecord } from '../../library/records.js';
import { describe } from '../../values/describe.js';
import { invalidOption } from '../../values/errors.js';
import type { Callable, Semantics } from '../../vm/contracts.js';
import type { Routine } from '../../vm/routine.js';
import type { Machine } from '../../vm/machine.js';
import { start } from '../../vm/scheduler.js';
import { isBound, readBinding } from './bindings.js';
import { exportResult } from './calling/host.js';
import { hostDefinitions } from './calling/host-definitions.js';
import {
  CONFIGURATION,
  configurationOf,
  type JsonataOptions,
  type LateCompiler,
} from './configuration.js';
import { adaptError } from './errors.js';
import { evaluationOf, noteOpaque } from './evaluation.js';
import { bindBuiltin, bindWithContext } from './functions/binding.js';
import { WITH_CONTEXT, type Builtin } from './functions/builtin.js';
import { compileLate, findReplaced, topContext } from './functions/eval.js';
import { BUILTINS } from './functions/index.js';
import { element, member } from './navigation.js';
import { compare, negate, operate } from './operators.js';
import { ACCUMULATOR_PRIMITIVES } from './primitives/accumulators.js';
import { CONSTRUCTOR_PRIMITIVES } from './primitives/constructors.js';
import { FUNCTION_PRIMITIVES } from './primitives/functions.js';
import { ORDERING_PRIMITIVES } from './primitives/ordering.js';
import { PATH_PRIMITIVES } from './primitives/paths.js';
import { bindPrimitive, misuse } from './primitives/primitive.js';
import { TRANSFORM_PRIMITIVES } from './primitives/transforms.js';
import { TUPLE_PRIMITIVES } from './primitives/tuples.js';
import { isTruthy } from './types.js';

function unbound(name: string, _current: unknown, machine: Machine): unknown {
  const { globals } = machine;
  if (globals !== undefined && isBound(globals, name)) return readBinding(globals, name);
  const procedure =
    configurationOf(machine).hostFunctions.get(name) ?? BUILTINS.get(name)?.procedure;
  return procedure && noteOpaque(machine, procedure);
}

const SEMANTICS: Semantics = {
  missing: undefined,
  isTruthy,
  member,
  element,
  unbound,
  unboundReads: (name) => (name === 'eval' ? 'root' : 'nothing'),
  negate,
  operate,
  compare,
};

function bindRecord(record: FunctionRecord, count: number): Callable {
  if (record.name.startsWith('%')) return bindPrimitive(record, count);
  if ('signature' in record) return bindBuiltin(record as Builtin, count);
  // Compiled code reaches a host's functions as it does variables.
  return raising(count, () => misuse(record.name));
}

export const EDITION: Edition = {
  name: '2',
  semantics: SEMANTICS,
  builtins: byName([
    ...BUILTINS.values(),
    ...PATH_PRIMITIVES,
    ...TUPLE_PRIMITIVES,
    ...CONSTRUCTOR_PRIMITIVES,
    ...ORDERING_PRIMITIVES,
    ...TRANSFORM_PRIMITIVES,
    ...FUNCTION_PRIMITIVES,
    ...ACCUMULATOR_PRIMITIVES,
    EXACT_LITERAL,
  ]),
  bind: bindRecord,
  late(name, argumentCount) {
    const record = name.endsWith(WITH_CONTEXT) ? BUILTINS.get(name.slice(1, -1)) : undefined;
    return record && bindWithContext(record, argumentCount);
  },
};

function libraryFor(edition: Edition, { functions }: JsonataOptions): Library {
  return new Library(edition, byName(hostDefinitions(functions)));
}

/** Calls of built-ins are compiled in, so a global that replaces one needs the source again. */
function respectingGlobals(main: Routine, machine: Machine): Routine {
  const replaced = findReplaced(main, machine);
  if (replaced === undefined) return main;
  const { source } = main.bytecode;
  // What was worked out for the program says nothing of the functions that replace its own.
  machine.amplifies = true;
  if (source !== undefined) return compileLate(machine, source, { variables: [], replaced });
  const message =
    'A global replaces a built-in that the stored program has compiled in. Store it without strip';
  throw bytecodeError('link', message);
}

interface Capabilities {
  /** JSONata's own, or one that an adapter has added to. */
  readonly edition?: Edition;
  /** Gives an engine what it needs for `$eval`. */
  readonly compilerFor?: (library: Library) => LateCompiler;
  /** Evaluation waits for a host's promises. */
  readonly waits?: boolean;
}

export function createLanguage({
  edition = EDITION,
  compilerFor,
  waits = false,
}: Capabilities = {}): Language {
  return {
    name: 'jsonata',
    editions: [EDITION.name],
    library: (_, options) => libraryFor(edition, options),
    configure(options: JsonataOptions, states) {
      const { sequence = Infinity, RegexEngine } = options;
      if (typeof sequence !== 'number' || !(sequence > 0))
        throw invalidOption(`sequence must be a positive number, but is ${describe(sequence)}`);
      if (RegexEngine !== undefined && typeof RegexEngine !== 'function')
        throw invalidOption(`RegexEngine must be a class, but is ${describe(RegexEngine)}`);
      const hosts = hostDefinitions(options.functions);
      states.set(CONFIGURATION, {
        longestSequence: sequence,
        hostFunctions: new Map(hosts.map(({ name, procedure }) => [name.slice(1), procedure])),
        RegexEngine,
        compile: compilerFor?.(libraryFor(edition, options)),
        waits,
        isDropIn: waits,
      });
    },
    start(machine, main, data) {
      // Forged bytecode could put a bare closure in its result.
      if (main.bytecode.routines.length > 1) evaluationOf(machine).hasFunctions = true;
      return start(machine, respectingGlobals(main, machine), topContext(data));
    },
    finish: exportResult,
    adapt: adaptError,
  };
}
