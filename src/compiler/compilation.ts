import { hasOnlyFiniteNumbers } from '../bytecode/verifier.js';
import type { Library } from '../library/library.js';
import { locate, type FormulaError, type Warning } from '../values/errors.js';
import type { Span } from '../values/excerpt.js';
import { limitError } from '../values/limits.js';
import type { JsonValue } from '../values/types.js';
import type { Settings } from '../vm/machine.js';

/** Past this many, more warnings help nobody, and finding suggestions for them takes time. */
const MOST_WARNINGS = 100;

/** What lowering and optimising need to know about one source text, and what they find out. */
export class Compilation {
  readonly warnings: Warning[] = [];
  /** Built-ins that were folded or turned into instructions. */
  readonly inlined = new Set<string>();

  constructor(
    readonly source: string,
    readonly library: Library,
    readonly settings: Settings,
  ) {}

  warn(code: string, message: string, span: Span): void {
    if (this.warnings.length < MOST_WARNINGS) this.warnings.push({ code, message, span });
  }

  /** Warns of a call that will fail if it is reached. */
  checkCall(name: string, argumentCount: number, span: Span): void {
    const fault =
      this.warnings.length < MOST_WARNINGS ? this.library.fault(name, argumentCount) : undefined;
    if (fault !== undefined) this.warn(fault.code, fault.message, span);
  }

  checkNesting(depth: number, span: Span | undefined): void {
    if (depth > this.settings.limits.nesting)
      this.fail(limitError('nesting', this.settings.limits), span);
  }

  /** Checks a parsed JSON literal's depth, and tells whether JSON can hold its numbers. */
  isStorable(literal: JsonValue, span: Span): boolean {
    let level = [literal];
    for (let depth = 1; level.length > 0; depth++) {
      const containers = level.filter((value) => typeof value === 'object' && value !== null);
      if (containers.length > 0) this.checkNesting(depth, span);
      level = containers.flatMap((container) => Object.values(container));
    }
    return hasOnlyFiniteNumbers(literal);
  }

  fail(error: FormulaError, span: Span | undefined): never {
    throw locate(error, this.source, span);
  }
}
