// What the output flags make of results and matches.
import { encodeJson } from '../stream/bytes/encode.js';
import { checkRoomFor, onOneLine, toJson } from '../stream/json-text.js';
import type { Line } from '../stream/pipeline.js';
import type { ReadRecord } from '../stream/record.js';
import { asLimitError, resolveLimits, type Limits } from '../values/limits.js';
import type { List } from '../values/types.js';
import { colour } from './colour.js';
import type { Flags } from './command.js';
import { CRLF, Table } from './csv.js';
import { withSortedKeys } from './sorted-keys.js';

export class Format {
  /** What follows each result. */
  readonly ending: string;
  private readonly limits: Limits;
  readonly indent: string;
  readonly isRaw: boolean;
  /** Whether a match is printed from its value, and not as it came. */
  private readonly rewritesMatches: boolean;
  /** Whether an array or object is printed as JSON.stringify would print it. */
  readonly isPlainJson: boolean;
  private readonly table: Table | undefined;

  constructor(
    private readonly flags: Flags,
    private readonly hasColour: boolean,
  ) {
    const { csv, joinOutput, sortKeys, indent } = flags;
    this.ending = csv ? CRLF : joinOutput ? '' : '\n';
    this.limits = resolveLimits(flags.limit);
    this.indent = flags.compactOutput ? '' : indent === '' ? '\t' : (indent ?? '  ');
    this.isRaw = Boolean(flags.rawOutput ?? joinOutput);
    this.rewritesMatches = Boolean(csv ?? sortKeys) || indent !== undefined;
    this.isPlainJson = !(csv ?? sortKeys ?? hasColour) && indent !== '';
    this.table = csv && new Table(this.limits);
  }

  match(record: ReadRecord): Line | undefined {
    if (this.flags.rawInput) return this.table ? this.result([record.text]) : record.text;
    if (this.rewritesMatches) return this.result(record.value);
    if (record.isOneLine && !this.hasColour) return record;
    const { text } = record;
    if (this.flags.compactOutput) return this.paint(onOneLine(text));
    return this.paint(text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text);
  }

  /** For --rules. */
  matchWithIds(record: ReadRecord, ids: readonly string[]): string | undefined {
    if (this.rewritesMatches) return this.result({ ids, record: record.value });
    const json = this.flags.rawInput ? JSON.stringify(record.text) : onOneLine(record.text);
    return this.paint(`{"ids":${JSON.stringify(ids)},"record":${json}}`);
  }

  /** As `result`, but as bytes where that is quicker. They last until the next call. */
  line(value: unknown): Line | undefined {
    const isPlain = this.isPlainJson && !(this.isRaw && typeof value === 'string');
    return (
      (isPlain ? encodeJson(value, this.indent, this.limits) : undefined) ?? this.result(value)
    );
  }

  private result(value: unknown): string | undefined {
    if (this.table !== undefined) return this.results([value]);
    if (this.isRaw && typeof value === 'string') {
      checkRoomFor(value.length);
      return value;
    }
    const json = toJson(this.sorted(value), this.indent, this.limits);
    if (json === undefined) return undefined;
    // JSON.stringify breaks lines only if it indents them.
    return this.paint(this.flags.indent === '' ? json.replace(/\n\t+/g, '\n') : json);
  }

  /** With the ending between them, but not after the last. */
  results(values: List): string | undefined {
    let length = 0;
    const counted = (line: string): string => {
      checkRoomFor((length += line.length + this.ending.length));
      return line;
    };
    const lines =
      this.table?.rows(this.sorted(values) as List, counted) ??
      values.map((value) => counted(this.result(value) ?? 'null'));
    return lines.length === 0 ? undefined : lines.join(this.ending);
  }

  private paint(json: string): string {
    return this.hasColour ? colour(json) : json;
  }

  private sorted(value: unknown): unknown {
    try {
      return this.flags.sortKeys ? withSortedKeys(value, this.limits) : value;
    } catch (error) {
      throw asLimitError(error);
    }
  }
}
