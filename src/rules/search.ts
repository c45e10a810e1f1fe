// Walks an event and the index together, and gathers the rules that could match.
import {
  IS_ARRAY,
  IS_OBJECT,
  typeOf,
  viewed,
  type Scalar,
} from '../analysis/necessary/conditions.js';
import { ownField } from '../values/fields.js';
import { isList, type Fields, type List } from '../values/types.js';
import type { Bucket, Probe, Rule, Step } from './tree.js';

/** How a value was reached: it is the one at its path, an element of that, or came through an array. */
const WHOLE = 0;
const ELEMENT = 1;
const THROUGH_ARRAY = 2;
type Reach = typeof WHOLE | typeof ELEMENT | typeof THROUGH_ARRAY;

/** A host's arrays may hold themselves, or each other many times over. */
const DEEPEST_ARRAY = 32;
const MOST_ELEMENTS = 4_000_000;

let searches = 0;

export class Search {
  /** In no order, and some perhaps twice. */
  readonly candidates: Rule[] = [];
  /** Never read. */
  fetched = 0;
  private readonly number = ++searches;
  private depth = 0;
  private elements = 0;

  constructor(
    private readonly event: unknown,
    private readonly locale: string | undefined,
  ) {}

  /** The bucket's test has passed. */
  found(bucket: Bucket): void {
    if (bucket.search === this.number) return;
    bucket.search = this.number;
    this.fetched = bucket.fetchAhead();
    if (bucket.sole !== undefined) this.candidates.push(bucket.sole);
    else for (let entry = bucket.first; entry; entry = entry.next) this.candidates.push(entry.rule);
    if (bucket.below !== undefined) this.visit(bucket.below, this.event, WHOLE);
  }

  private visit(step: Step, value: unknown, reach: Reach): void {
    if (typeof value !== 'object' || value === null) this.visitScalar(step, value, reach);
    else if (isList(value)) this.visitList(step, value, reach);
    else if (standsForItself(value)) this.visitObject(step, value as Fields, reach);
    else this.takeAll(step);
  }

  private visitScalar(step: Step, value: unknown, reach: Reach): void {
    if (typeof value === 'function' || typeof value === 'symbol' || value !== value)
      return this.takeAll(step);
    // A language may gather what it finds through an array into another.
    const types = reach === THROUGH_ARRAY ? IS_ARRAY : 0;
    const { probes } = step;
    for (let i = 0; i < probes.length; i++)
      if (reach !== ELEMENT || probes[i].isPart) this.lookUp(probes[i], value as Scalar, types);
    if (step.absentees !== undefined && reach === WHOLE) this.visitAbsentees(step.absentees);
  }

  private visitObject(step: Step, object: Fields, reach: Reach): void {
    if (step.probes.length > 0)
      this.lookUpTypes(step, reach === THROUGH_ARRAY ? IS_OBJECT | IS_ARRAY : IS_OBJECT, reach);
    const onward = reach === WHOLE ? WHOLE : THROUGH_ARRAY;
    if (step.byName !== undefined) return this.visitKeys(step, object, onward);
    const { children } = step;
    for (let i = 0; i < children.length; i++) {
      const child = children[i];
      const value = Object.prototype.hasOwnProperty.call(object, child.name)
        ? object[child.name]
        : undefined;
      if (value !== undefined || (child.missingTakers > 0 && reach === WHOLE))
        this.visit(child, value, onward);
    }
  }

  private visitKeys({ byName, absentees }: Step, node: object, reach: Reach): void {
    for (const name of Object.getOwnPropertyNames(node)) {
      const child = byName?.get(name);
      if (child !== undefined) this.visit(child, ownField(node, name), reach);
    }
    if (absentees === undefined || reach !== WHOLE) return;
    for (const child of absentees)
      if (!Object.hasOwn(node, child.name)) this.visitScalar(child, undefined, WHOLE);
  }

  private visitList(step: Step, list: List, reach: Reach): void {
    this.lookUpTypes(step, IS_ARRAY, reach);
    if (step.absentees !== undefined && reach === WHOLE) this.visitAbsentees(step.absentees);
    // A host may hang fields on an array.
    if (step.byName !== undefined) this.visitKeys(step, list, THROUGH_ARRAY);
    else for (const child of step.children) this.visitHidden(child, ownField(list, child.name));
    const isWanted =
      reach === THROUGH_ARRAY || step.children.length > 0 || step.probes.some(isPart);
    if (!isWanted) return;
    if (++this.depth > DEEPEST_ARRAY || (this.elements += list.length) > MOST_ELEMENTS)
      throw new RangeError('The event has too many arrays to search');
    const onward = reach === THROUGH_ARRAY ? THROUGH_ARRAY : ELEMENT;
    for (let i = 0; i < list.length; i++) this.visit(step, list[i], onward);
    this.depth--;
  }

  private visitHidden(step: Step, value: unknown): void {
    if (value !== undefined) this.visit(step, value, THROUGH_ARRAY);
  }

  private visitAbsentees(absentees: Set<Step>): void {
    for (const child of absentees) this.visitScalar(child, undefined, WHOLE);
  }

  private lookUp(probe: Probe, found: Scalar, otherTypes: number): void {
    const seen = probe.views.length === 0 ? found : viewed(found, probe.views, this.locale);
    const value = typeof seen === 'bigint' ? Number(seen) : seen;
    if (probe.types !== undefined) this.matchTypes(probe, typeOf(value) | otherTypes);
    if (typeof value === 'string') {
      probe.equal?.find(value, this);
      probe.prefix?.find(value, this);
      probe.suffix?.find(value, this);
      probe.substring?.find(value, this);
    } else if (typeof value === 'number') {
      probe.equal?.find(value, this);
      probe.range?.find(value, this);
    }
  }

  private lookUpTypes({ probes }: Step, types: number, reach: Reach): void {
    for (const probe of probes)
      if (reach !== ELEMENT || probe.isPart) this.matchTypes(probe, types);
  }

  private matchTypes(probe: Probe, types: number): void {
    if (probe.types === undefined) return;
    for (const bucket of probe.types.values())
      if ((bucket.key as number) & types) this.found(bucket);
  }

  /** For a value that the languages read in different ways: every test from here on may pass. */
  private takeAll(step: Step): void {
    if (step.search === this.number) return;
    step.search = this.number;
    for (const probe of step.probes)
      for (const table of probe.tables()) for (const bucket of table.values()) this.found(bucket);
    for (const child of step.children) this.takeAll(child);
  }
}

/** False for a host's field, which stands for its `valueOf()`. An object from another realm is true. */
function standsForItself(object: object): boolean {
  const { valueOf } = object;
  return (
    valueOf === Object.prototype.valueOf ||
    typeof valueOf !== 'function' ||
    valueOf.call(object) === object
  );
}

function isPart(probe: Probe): boolean {
  return probe.isPart;
}
