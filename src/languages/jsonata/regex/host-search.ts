// Searches with the host's `RegexEngine`. Nothing can interrupt that, so what it could cost is
// settled first. It is taken to be an automaton, which spells counted repeats out as states, and
// for each character of the text steps every state that is alive.
import { hostFailure } from '../../../values/errors.js';
import type { Machine } from '../../../vm/machine.js';
import type { RegexEngine, RegexMatcher } from '../configuration.js';
import { END_OF_TEXT, type FirstSet } from './first-sets.js';
import { parsePattern } from './parser.js';
import type { Found, Search } from './searches.js';
import { isAnchored, UNBOUNDED, type Node } from './tree.js';

/** These four are from timing the re2js package. */
const STATE_WORK = 100;
const STATE_BYTES = 300;
const STEP_WORK = 3;
const STEPS_PER_MILLISECOND = 12_000;

/** Up to this many live states are the price of any search, which reading the text has paid. */
const PREPAID_STATES = 32;
/** A search may be this many times as long as the time that is left, at the very worst. */
const OVERRUN = 7;

export class HostSearch implements Search {
  readonly bytes: number;
  private readonly matcher: RegexMatcher;
  private readonly liveStates: number;
  /** The most characters that a search needs to read. */
  private readonly reach: number;

  constructor(regex: RegExp, Engine: RegexEngine, machine: Machine) {
    const { root } = parsePattern(regex, machine);
    const states = new States();
    states.add(root, 1);
    this.liveStates = states.mostAlive(machine);
    this.reach = isAnchored(root) ? root.longest + 1 : UNBOUNDED;
    this.bytes = STATE_BYTES * (states.total + regex.source.length);
    machine.allocate(this.bytes);
    machine.charge(STATE_WORK * states.total);
    checkTime(machine, (states.total * STATE_WORK) / STEP_WORK);
    try {
      this.matcher = new Engine(regex);
    } catch (error) {
      throw hostFailure('The RegexEngine', error);
    }
  }

  test(machine: Machine, text: string): boolean {
    return this.find(machine, text, 0) !== null;
  }

  find(machine: Machine, text: string, from: number): Found | null {
    const { matcher, liveStates } = this;
    const left = Math.min(text.length - from, this.reach);
    const characterWork = STEP_WORK * Math.max(0, liveStates - PREPAID_STATES);
    // Paying for all the rest of the text at each match would make finding them all quadratic.
    if (from === 0) machine.charge(characterWork * left);
    else if (characterWork * left > machine.limits.work) machine.exceed('work');
    checkTime(machine, liveStates * left);
    matcher.lastIndex = from;
    const found = machine.callHost('The RegexEngine', () => matcher.exec(text)) ?? null;
    const distance = found === null ? left : found.index + (found[0]?.length ?? 0) - from;
    if (from > 0 && distance > 0) machine.charge(characterWork * distance);
    return found;
  }
}

function checkTime(machine: Machine, steps: number): void {
  if (steps < STEPS_PER_MILLISECOND) return;
  if (steps > OVERRUN * STEPS_PER_MILLISECOND * machine.millisecondsLeft) machine.exceed('timeout');
}

class States {
  total = 0;
  /** Those that take no character, and so may all be passed through at once. */
  private forks = 0;
  private readonly takers = new Map<FirstSet, number>();

  add(node: Node, copies: number): void {
    if (node.kind === 'set') {
      this.takers.set(node.first, (this.takers.get(node.first) ?? 0) + copies);
      this.total += copies;
    } else if (node.kind === 'sequence') {
      for (const item of node.items) this.add(item, copies);
    } else if (node.kind === 'choice') {
      this.addForks(copies * node.branches.length);
      for (const branch of node.branches) this.add(branch, copies);
    } else if (node.kind === 'repeat') {
      const turns = node.max === UNBOUNDED ? Math.max(1, node.min) : node.max;
      if (node.min < node.max) this.addForks(copies);
      this.add(node.body, Math.min(copies * turns, UNBOUNDED));
    } else {
      this.addForks(copies);
      if (node.kind !== 'edge' && node.kind !== 'reference') this.add(node.body, copies);
    }
  }

  /** A state that takes a character lives on only if it takes the one that was read last. */
  mostAlive(machine: Machine): number {
    let most = 0;
    for (let character = 1n; character < END_OF_TEXT; character <<= 1n) {
      let alive = 0;
      machine.charge(4 * this.takers.size);
      for (const [first, count] of this.takers) if (first & character) alive += count;
      most = Math.max(most, alive);
    }
    return most + this.forks;
  }

  private addForks(count: number): void {
    this.forks += count;
    this.total += count;
  }
}
