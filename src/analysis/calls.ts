// What a call reads and gives, by the effects that its function declares.
import { forArgument, RUNS_CODE, type Effects, type Keeping, type Reading } from '../vm/effects.js';
import type { Domain } from './domain.js';
import { TooComplex } from './effort.js';
import { Loop } from './loops.js';
import { ANY_FIELD, lambdaOf, SCALAR, TEXT, valueAt, type Lambda, type Value } from './places.js';

/** What following a call needs of the analysis that it is part of. */
export interface Caller {
  readonly domain: Domain;
  readTruth(value: Value): void;
  handOut(value: Value): void;
  /** Undefined if the function is running already. */
  follow(lambda: Lambda, args: readonly Value[]): Value | undefined;
}

/** `own` are the arguments of the function that makes the call, if they are known. */
export function resultOfCall(
  caller: Caller,
  effects: Effects,
  args: readonly Value[],
  own: readonly Value[] | undefined,
): Value {
  const { domain } = caller;
  const { calls, result } = effects;
  if (effects.seesRoot) domain.readWhole(valueAt(domain.input));
  if (result === 'function') return makeFunction(domain, args);
  if (result === 'argument') return argumentAt(domain, own, args[0]);
  if (calls === undefined || calls.callee >= args.length) return apply(caller, effects, args);
  const lambda = lambdaOf(args[calls.callee]);
  const answer =
    lambda &&
    (calls.list === undefined
      ? callForEach(caller, lambda, effects, args, calls.callee)
      : callOnce(caller, lambda, args.slice(0, calls.callee), args[calls.list] ?? SCALAR));
  return answer ?? apply(caller, RUNS_CODE, args);
}

function apply(caller: Caller, { reads, keeps, result }: Effects, args: readonly Value[]): Value {
  const { domain } = caller;
  args.forEach((arg, i) => read(caller, forArgument(reads, i), arg, args[i + 1]));
  if (result === 'scalar') return SCALAR;
  const kept = args.map((arg, i) => keep(domain, forArgument(keeps, i), arg, args[i + 1]));
  if (result === 'fresh') return domain.array(kept);
  return domain.all([result === 'any' ? domain.built(true) : domain.unknown, ...kept]);
}

function read(caller: Caller, reading: Reading, arg: Value, next: Value | undefined): void {
  const { domain } = caller;
  if (reading === 'field') lookUp(domain, arg, next);
  else if (reading === 'size' && arg.mayBeObject) domain.readKeys(arg);
  else if (reading === 'truth') caller.readTruth(arg);
  else if (reading === 'whole') domain.readWhole(arg);
  else if (reading === 'escapes') caller.handOut(arg);
}

function keep(domain: Domain, keeping: Keeping, arg: Value, next: Value | undefined): Value {
  switch (keeping) {
    case 'nothing':
      return SCALAR;
    case 'text':
      return textOf(domain, arg);
    case 'elements':
      return arg;
    case 'repeated':
      return domain.times(arg, Infinity);
    case 'nested':
      return domain.object([ANY_FIELD], [arg]);
    case 'field':
      return lookUp(domain, arg, next);
    case 'members':
      return lookUp(domain, arg, undefined);
    case 'anything':
      domain.readWhole(arg);
      return domain.unknown;
  }
}

function lookUp(domain: Domain, subject: Value, key: Value | undefined): Value {
  if (typeof key?.constant === 'string') return domain.field(subject, key.constant);
  if (typeof key?.constant === 'number') return subject;
  return domain.either([subject, domain.field(subject, ANY_FIELD)]);
}

/** A function among the arguments may choose the pieces of text, and so make them overlap. */
function textOf(domain: Domain, arg: Value): Value {
  const text = domain.field(arg, TEXT);
  const holdsFunction = [...text.parts.keys()].some(({ origin }) => origin.kind === 'function');
  return holdsFunction ? domain.unknown : text;
}

function makeFunction(domain: Domain, args: readonly Value[]): Value {
  const closure = lambdaOf(args[0]);
  if (closure === undefined) throw new TooComplex();
  const lambda = { ...closure, takesCurrent: false };
  const value = valueAt(domain.create({ kind: 'function', lambda }));
  if (args.at(-1)?.constant === '') return value;
  // A signature may move the arguments about, and put the context among them.
  domain.readWhole(value);
  return domain.unknown;
}

function argumentAt(domain: Domain, own: readonly Value[] | undefined, position: Value): Value {
  if (own === undefined) return domain.unknown;
  return typeof position.constant === 'number'
    ? (own[position.constant] ?? SCALAR)
    : domain.all(own);
}

function callOnce(caller: Caller, lambda: Lambda, first: Value[], list: Value): Value | undefined {
  return list.items && caller.follow(lambda, [...first, ...list.items]);
}

/** The function is given one or two elements, and then perhaps the array. */
function callForEach(
  caller: Caller,
  lambda: Lambda,
  effects: Effects,
  args: readonly Value[],
  callee: number,
): Value | undefined {
  const loop = new Loop(caller.domain, args[0]);
  const answer = caller.follow(lambda, [loop.element, loop.element, args[0]]);
  if (answer === undefined) return undefined;
  if (forArgument(effects.keeps, callee) === 'nothing') caller.readTruth(answer);
  else loop.collect(answer);
  return apply(caller, effects, args.with(callee, loop.results()));
}
