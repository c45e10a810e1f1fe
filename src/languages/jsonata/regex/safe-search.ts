// The default way to search: natively where that is provably affordable, and else metered.
import type { Budget } from '../../../values/budget.js';
import { compilePattern } from './compiler.js';
import { Matcher } from './matcher.js';
import { NativeSearch } from './native-search.js';
import { parsePattern } from './parser.js';
import type { Found, Search } from './searches.js';

/** With room for the machine code and for the matcher, whether or not they are ever made. */
const PATTERN_BYTES = 2000;
const CHARACTER_BYTES = 200;

/** Of the work limit. Where the worst case is more, paying only for what is done may be less. */
const NATIVE_SHARE = 1 / 4;

export class SafeSearch implements Search {
  readonly bytes: number;
  private readonly native: NativeSearch | undefined;
  /** Most patterns never need it, and the tree is too large to keep in case they do. */
  private matcher: Matcher | undefined;

  constructor(
    private readonly regex: RegExp,
    budget: Budget,
  ) {
    const pattern = parsePattern(regex, budget);
    this.bytes = PATTERN_BYTES + CHARACTER_BYTES * regex.source.length;
    this.native = NativeSearch.of(
      pattern.root,
      pattern.sourceOf(pattern.root),
      regex.flags,
      budget,
    );
    this.matcher =
      this.native === undefined ? new Matcher(compilePattern(pattern, budget)) : undefined;
  }

  test(budget: Budget, text: string): boolean {
    const { native } = this;
    if (native?.isAffordable(budget, text.length, NATIVE_SHARE))
      return native.test(budget, text, 0);
    return this.metered(budget).search(text, 0, budget);
  }

  find(budget: Budget, text: string, from: number): Found | null {
    const { native } = this;
    if (native?.isAffordable(budget, text.length - from, NATIVE_SHARE))
      return native.find(budget, text, from);
    const matcher = this.metered(budget);
    return matcher.search(text, from, budget) ? matcher.found(text) : null;
  }

  private metered(budget: Budget): Matcher {
    return (this.matcher ??= new Matcher(compilePattern(parsePattern(this.regex, budget), budget)));
  }
}
