// JSONata as the package's options make it.
import { Environment, type Language } from '../../engine/environment.js';
import type { CommonOptions } from '../../engine/options.js';
import { forPackageCaller } from '../../languages/jsonata/calling/host-errors.js';
import type { JsonataOptions as Options } from '../../languages/jsonata/configuration.js';
import { createLanguage, EDITION } from '../../languages/jsonata/language.js';
import { lateCompiler } from '../../languages/jsonata/lowering/late-compiler.js';
import { byName, type Edition } from '../../library/library.js';
import { notOffered } from '../../library/not-offered.js';
import { HOOK_PRIMITIVES } from './hooks.js';
import { packageLowering } from './lowering.js';
import { OBJECT_PRIMITIVES } from './objects.js';
import { memberToAwait, PROMISE_PRIMITIVES } from './promises.js';
import type { JsonataOptions } from './types.js';

interface Dialect {
  readonly environment: Environment;
  readonly lower: ReturnType<typeof packageLowering>;
}

/** The package counts nested expressions, and a typical recursive call is three of those. */
const LEVELS_IN_A_CALL = 3;

let edition: Edition | undefined;
let usual: Dialect | undefined;

export function dialectFor(options: JsonataOptions | undefined, hooks: boolean): Dialect {
  return options || hooks
    ? createDialect(options ?? {}, hooks)
    : (usual ??= createDialect({}, hooks));
}

function createDialect(options: JsonataOptions, hooks: boolean): Dialect {
  const lower = packageLowering({ inherited: Boolean(options.inherited), hooks });
  const language: Language = {
    ...createLanguage({
      edition: (edition ??= createEdition()),
      compilerFor: (library) => lateCompiler(library, lower),
      waits: true,
    }),
    adapt: forPackageCaller,
  };
  return { environment: new Environment(language, ownOptions(options)), lower };
}

function createEdition(): Edition {
  return {
    ...EDITION,
    semantics: { ...EDITION.semantics, member: memberToAwait },
    builtins: byName([
      ...EDITION.builtins.values(),
      ...PROMISE_PRIMITIVES,
      ...OBJECT_PRIMITIVES,
      ...HOOK_PRIMITIVES,
    ]),
  };
}

function ownOptions(options: JsonataOptions): Options & CommonOptions {
  const { timeout, stack, sequence, RegexEngine, jit, recover } = options;
  if (recover) {
    throw notOffered(
      'The option recover',
      'a syntax error always throws. Catch it, and read its code, position and token',
    );
  }
  // In the package, 0 is no limit.
  const limits = { ...options.limits };
  if (timeout) limits.timeout = timeout;
  if (stack) limits.callDepth = Math.max(Math.sign(stack), Math.floor(stack / LEVELS_IN_A_CALL));
  return { limits, sequence: sequence || undefined, RegexEngine, jit };
}
