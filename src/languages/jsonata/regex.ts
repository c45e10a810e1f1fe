// A regular expression is a function from a string to its first match.
import { isNumeric } from '../../values/big-integers.js';
import { quote } from '../../values/describe.js';
import type { Fields, List } from '../../values/types.js';
import type { Machine } from '../../vm/machine.js';
import { nativeValue } from './calling/calls.js';
import { Procedure } from './calling/procedures.js';
import { configurationOf } from './configuration.js';
import { valueError } from './errors.js';
import { HostSearch } from './regex/host-search.js';
import { parseRegex } from './regex/literals.js';
import { SafeSearch } from './regex/safe-search.js';
import type { Search } from './regex/searches.js';
import { toText } from './text.js';

export interface Match {
  readonly match: string;
  readonly start: number;
  readonly end: number;
  readonly groups: List;
}

const SEARCH_WORK = 24;

export class Regex extends Procedure {
  readonly #literal: string;
  readonly #search: Search;

  constructor(literal: string, machine: Machine) {
    super();
    const regex = parseRegex(literal);
    const { RegexEngine } = configurationOf(machine);
    this.#literal = literal;
    // `RegExp` itself is a way to ask for the default.
    this.#search =
      RegexEngine === undefined || RegexEngine === RegExp
        ? new SafeSearch(regex, machine)
        : new HostSearch(regex, RegexEngine, machine);
  }

  /** An estimate of the memory that it keeps. */
  get bytes(): number {
    return this.#search.bytes;
  }

  get arity(): number {
    return 2;
  }

  call(machine: Machine, [subject, from]: List): unknown {
    if (subject === undefined) return undefined;
    const text = toText(machine, subject);
    const match = this.first(
      machine,
      text,
      isNumeric(from) && from > 0 ? Math.floor(Number(from)) : 0,
    );
    return match && this.withNext(machine, text, match);
  }

  /** The match as an expression sees it, with a function that finds the one after. */
  withNext(machine: Machine, text: string, match: Match): Fields {
    const next = nativeValue(machine, 0, (caller) => {
      const following = this.after(caller, text, match);
      return following && this.withNext(caller, text, following);
    });
    return { match: match.match, start: match.start, end: match.end, groups: match.groups, next };
  }

  test(machine: Machine, text: string): boolean {
    machine.scan(text);
    machine.charge(SEARCH_WORK);
    return this.#search.test(machine, text);
  }

  first(machine: Machine, text: string, from = 0): Match | undefined {
    if (from === 0) machine.scan(text);
    machine.charge(SEARCH_WORK);
    const found = from > text.length ? null : this.#search.find(machine, text, from);
    machine.charge(Math.max(0, (found?.index ?? text.length) - from) >> 1);
    if (found === null) return undefined;
    const match = machine.built(found[0] ?? '');
    const groups = [];
    machine.buildList(6 + 3 * found.length);
    for (let i = 1; i < found.length; i++) groups.push(found[i]);
    return { match, start: found.index, end: found.index + match.length, groups };
  }

  after(machine: Machine, text: string, previous: Match): Match | undefined {
    if (previous.end >= text.length) return undefined;
    const match = this.first(machine, text, previous.end);
    if (match?.match !== '') return match;
    throw valueError(
      'D1004',
      `The regular expression ${quote(this.#literal)} matches an empty string, and so would never move on`,
      this.#literal.slice(1, this.#literal.lastIndexOf('/')),
    );
  }
}
