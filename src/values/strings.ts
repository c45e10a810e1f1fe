/** V8 copies a shorter slice, and makes a longer one a view of its parent. */
const SHORTEST_VIEW = 13;

/**
 * The same text in memory of its own. Whatever keeps a string beyond one evaluation must keep this,
 * since a slice holds on to all of the string that it was cut from.
 */
export function detach(text: string): string {
  // Joining makes a new string of two parts, which slicing must first copy into one.
  return text.length < SHORTEST_VIEW ? text : ` ${text}`.slice(1);
}

export function startsWithDigit(text: string): boolean {
  const first = text.charCodeAt(0);
  return first >= 0x30 && first <= 0x39;
}
