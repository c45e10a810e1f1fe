import { Budget, SLOT_BYTES } from '../values/budget.js';
import { hostFailure } from '../values/errors.js';
import { asLimitError, type Limits } from '../values/limits.js';
import type { Fields, JsonValue } from '../values/types.js';
import { States } from './states.js';

/** The hook with which a host follows reads (spec 10.6). */
export const TRACK = Symbol.for('track');

export type Tracked = { readonly [TRACK]?: unknown };

export type DebugEntry =
  | { readonly kind: 'value'; readonly value: JsonValue }
  | { readonly kind: 'hint'; readonly message: string };

/** An engine's options, as a running program needs them. */
export interface Settings {
  readonly limits: Limits;
  readonly locale: string;
  readonly timeZone: string | undefined;
  readonly debug: ((entry: DebugEntry) => void) | undefined;
  /** Whether reads call tracking hooks: always, never, or when the root of the data has one. */
  readonly track: boolean | 'when-hooked';
  /** What the language keeps for as long as the engine lasts. */
  readonly states: States;
  /** The compiler is folding constants, and so no result may depend on the host's options. */
  readonly isFolding?: true;
}

/** A routine or a task that waits for the value of a call. */
export interface Frame {
  /** Where its part of the stack starts, and the language's variables there. */
  readonly base: number;
  readonly scope: unknown;
  /** `structureBytes` when the call that it waits for began, once it has. */
  mark: number | undefined;
  /** Goes on with the call's value, and gives a value or a Transfer. It pops itself when it should. */
  resume(machine: Machine, value: unknown): unknown;
  /** The same after the call has failed. It throws unless it can recover. */
  recover(machine: Machine, error: unknown): unknown;
}

export type AmplificationCheck = (root: unknown, globals: Fields | undefined) => boolean;

/** Stack slots that an idle machine keeps. */
const IDLE_STACK = 1024;

/** The state of one evaluation. It is used again for the next, so that a call allocates nothing. */
export class Machine extends Budget {
  busy = false;
  root: unknown = null;
  globals: Fields | undefined = undefined;
  /** The caller's choice, if it made one. */
  locale: string | undefined = undefined;
  /** Long integer literals keep their digits. */
  bigIntegers = false;
  tracking = false;
  /** Someone is watching reads, so they all take the language's slow path. */
  watched = false;
  /** The answer to `amplifies`, or until that is first asked, how to get it. */
  amplification: boolean | AmplificationCheck = false;

  readonly stack: unknown[] = [null];
  /** The first slot above the running routines. */
  stackTop = 0;
  readonly frames: Frame[] = [];
  /** Runs that are nested on JavaScript's own stack. */
  reentries = 0;
  /** The language's variables. Closures capture it and frames restore it; the VM never looks inside. */
  scope: unknown = undefined;
  /** What the language keeps for one evaluation. */
  readonly states = new States();
  /** The same for as long as the engine lasts. */
  readonly engineStates: States;
  private stackUsed = 0;

  constructor(readonly settings: Settings) {
    super(settings.limits);
    this.engineStates = settings.states;
  }

  /** The evaluation could build a value that is small in memory and vast in print. */
  get amplifies(): boolean {
    const known = this.amplification;
    return typeof known === 'boolean' ? known : (this.amplifies = known(this.root, this.globals));
  }

  set amplifies(value: boolean) {
    this.amplification = value;
  }

  begin(root: unknown, globals: Fields | undefined, locale: string | undefined): void {
    this.busy = true;
    this.root = root;
    this.globals = globals;
    this.locale = locale;
    this.refill();
    const { track } = this.settings;
    this.tracking =
      typeof track === 'boolean'
        ? track
        : typeof root === 'object' && root !== null && (root as Tracked)[TRACK] !== undefined;
    this.watched = this.tracking || this.settings.debug !== undefined;
  }

  /** Lets go of the data, however the evaluation ended. */
  end(): void {
    const { stack } = this;
    if (this.stackUsed > IDLE_STACK) stack.length = this.stackUsed = IDLE_STACK;
    for (let i = 0; i < this.stackUsed; i++) stack[i] = null;
    if (this.frames.length > 0) this.frames.length = 0;
    this.stackUsed = this.stackTop = 0;
    this.root = this.globals = this.scope = undefined;
    this.states.clear();
    this.busy = this.amplification = false;
  }

  /** Claims the stack up to `top` for a routine that is starting. */
  claimStack(top: number): void {
    this.stackTop = top;
    if (top <= this.stackUsed) return;
    if (top > IDLE_STACK) this.allocate(SLOT_BYTES * (top - this.stackUsed));
    this.stackUsed = top;
    while (this.stack.length < top) this.stack.push(null);
  }

  checkCallDepth(): void {
    if (this.frames.length + this.reentries > this.limits.callDepth) this.exceed('callDepth');
  }

  /** Runs host code, whose time counts and whose exception becomes a cause. */
  callHost<T>(what: string, call: () => T): T {
    let result: T;
    try {
      result = call();
    } catch (error) {
      throw hostFailure(what, asLimitError(error));
    }
    this.checkClock();
    return result;
  }

  report(entry: DebugEntry): void {
    const { debug } = this.settings;
    if (debug === undefined) return;
    // The host is likely to keep what it is given.
    this.buildEntries(2);
    this.callHost('The debug callback', () => debug(entry));
  }
}
