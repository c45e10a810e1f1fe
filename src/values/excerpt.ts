/** Offsets in UTF-16 units, so that `source.slice(start, end)` is the text. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

const CONTEXT = 60;
const WIDE = /[\p{Emoji_Presentation}\u3000-\u9fff\uac00-\ud7a3\uff01-\uff60]/u;

/** The numbered line of `source` on which `span` starts, with carets beneath it. */
export function excerpt(source: string, { start, end }: Span): string {
  const linesBefore = source.slice(0, start).split('\n');
  const lead = linesBefore[linesBefore.length - 1];
  const rest = source.slice(start).split(/\r?\n/, 1)[0];
  const before = printable(lead.length > CONTEXT ? `…${lead.slice(-CONTEXT)}` : lead);
  const after = printable(rest.length > CONTEXT ? `${rest.slice(0, CONTEXT)}…` : rest);
  const carets = '^'.repeat(Math.max(1, columns(after.slice(0, end - start))));
  const number = String(linesBefore.length);
  const gutter = ' '.repeat(number.length);
  return `${number} | ${before}${after}\n${gutter} | ${' '.repeat(columns(before))}${carets}`;
}

/** Blanks control characters, so that users' text cannot drive a terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

function columns(text: string): number {
  let count = 0;
  for (const character of text.replace(/\p{M}/gu, '')) count += WIDE.test(character) ? 2 : 1;
  return count;
}
