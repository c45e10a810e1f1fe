// Results as rows of RFC 4180.
import { checkRoomFor, toJson } from '../stream/json-text.js';
import { describe, quote } from '../values/describe.js';
import { invalidValue } from '../values/errors.js';
import type { Limits } from '../values/limits.js';
import { isList, isObject, type Fields, type List } from '../values/types.js';

export const CRLF = '\r\n';

/** Spreadsheets may trim the space before a sign, and some read the full-width signs too. */
const STARTS_FORMULA = /^[\t\r]|^\s*[-+=@－＋＝＠]/;
const NEEDS_QUOTES = /[",\r\n]/;

export class Table {
  /** The keys of the first object. */
  private columns: ReadonlySet<string> | undefined;

  constructor(private readonly limits: Limits) {}

  /** A row for each result, and the header before the first object. If one fails, none counts. */
  rows(results: List, counted: (row: string) => string): string[] {
    const rows = [];
    let { columns } = this;
    for (const result of results) {
      if (isList(result)) {
        rows.push(counted(this.row(result)));
        continue;
      }
      if (!isObject(result)) {
        const found = describe(result);
        throw invalidValue(`--csv expected an object or an array for a row, but found ${found}`);
      }
      if (columns === undefined) {
        columns = new Set(Object.keys(result));
        rows.push(this.row([...columns]));
      }
      rows.push(counted(this.row(valuesUnder(columns, result))));
    }
    this.columns = columns;
    return rows;
  }

  private row(values: List): string {
    let length = 0;
    const cells = values.map((value) => {
      const cell = this.cell(value);
      checkRoomFor((length += cell.length + 1));
      return cell;
    });
    const row = cells.join(',');
    // Readers skip a blank line.
    return row === '' ? '""' : row;
  }

  private cell(value: unknown): string {
    if (value === null) return '';
    const text = typeof value === 'string' ? defuse(value) : (toJson(value, '', this.limits) ?? '');
    return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  }
}

function valuesUnder(columns: ReadonlySet<string>, object: Fields): List {
  const extra = Object.keys(object).find((key) => !columns.has(key));
  if (extra !== undefined) {
    throw invalidValue(
      `--csv has no column for the key ${quote(extra)}, which the first object lacks. Name the keys that you want in the expression`,
    );
  }
  return Array.from(columns, (key) => (Object.hasOwn(object, key) ? object[key] : null));
}

function defuse(text: string): string {
  return STARTS_FORMULA.test(text) ? `'${text}` : text;
}
