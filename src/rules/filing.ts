// Chooses where in the index a rule goes: under its most telling test, and if other rules are there
// already, under its next test below that, and so on.
import { allOf, conjunctsOf, type Condition, type Test } from '../analysis/necessary/conditions.js';
import { Entry, type Bucket, type Key, type Rule, type TableKind } from './tree.js';

/** Two lists in one rule multiply, so a rule's entries are bounded by its size. */
const ENTRIES_FOR_EACH_KEY = 4;
const SPARE_ENTRIES = 64;

export class Filing {
  /** The rules that were alone under a test which this one has too, and which so tells less. */
  readonly disturbed: Rule[] = [];

  constructor(private readonly rule: Rule) {}

  file(root: Bucket, condition: Condition): void {
    const allowance = SPARE_ENTRIES + ENTRIES_FOR_EACH_KEY * condition.size;
    this.fileBelow(root, conjunctsOf(condition), [], allowance);
  }

  /** Files under one of the `choices`. The others, and those for `later`, are for further down. */
  private fileBelow(
    bucket: Bucket,
    choices: readonly Condition[],
    later: readonly Condition[],
    allowance: number,
  ): void {
    const chosen = this.choose(bucket, choices, allowance);
    if (chosen === undefined) return void new Entry(this.rule, bucket);
    const rest = choices.filter((choice) => choice !== chosen).concat(later);
    const share = allowance / chosen.size;
    if (chosen.kind !== 'test') {
      for (const part of chosen.parts)
        this.fileBelow(bucket, conjunctsOf(part), rest, share * part.size);
      return;
    }
    eachKey(chosen, (kind, key) => {
      const next = bucket.bucketFor(chosen, kind, key);
      if (next.load === 0) return void new Entry(this.rule, next);
      this.disturb(next);
      this.fileBelow(next, rest.length > 1 ? conjunctsOf(allOf(rest)) : rest, [], share);
    });
  }

  private choose(
    bucket: Bucket,
    choices: readonly Condition[],
    allowance: number,
  ): Condition | undefined {
    let best: Condition | undefined;
    let lowest: number | undefined;
    for (const choice of choices) {
      if (choice.size > allowance || (best !== undefined && choice.rank > best.rank)) continue;
      if (best === undefined || choice.rank < best.rank) {
        best = choice;
        lowest = undefined;
        continue;
      }
      lowest ??= this.cost(bucket, best);
      const cost = this.cost(bucket, choice);
      if (cost >= lowest) continue;
      best = choice;
      lowest = cost;
    }
    return best;
  }

  /** The rules that an event would meet here, if it were as likely to have one key as another. */
  private cost(bucket: Bucket, condition: Condition): number {
    let total = 0;
    if (condition.kind === 'test') {
      const probe = bucket.findProbe(condition.subject);
      eachKey(condition, (kind, key) => {
        const table = probe?.table(kind);
        const shared = table?.get(key);
        if (shared !== undefined) this.disturb(shared);
        total += (1 + (shared?.load ?? 0)) / (1 + (table?.size ?? 0));
      });
      return total;
    }
    const { kind, parts, rank } = condition;
    if (kind === 'all')
      return Math.min(
        ...parts.map((part) => (part.rank === rank ? this.cost(bucket, part) : Infinity)),
      );
    for (const part of parts) total += this.cost(bucket, part);
    return total;
  }

  private disturb({ first, load }: Bucket): void {
    if (load === 1 && first !== undefined && first.rule !== this.rule)
      this.disturbed.push(first.rule);
  }
}

function eachKey({ types, pattern }: Test, visit: (kind: TableKind, key: Key) => void): void {
  if (types !== 0) visit('types', types);
  if (pattern !== undefined) for (const key of pattern.keys) visit(pattern.kind, key);
}
