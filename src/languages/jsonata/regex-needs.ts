// The plain text that a regular expression cannot match without: `^v1\.` needs the prefix "v1.".
import { RegExpParser, type AST } from '@eslint-community/regexpp';
import { hasText } from '../../analysis/necessary/comparisons.js';
import { ALWAYS, anyOf, type TextPlace } from '../../analysis/necessary/conditions.js';
import { UPPER } from '../../analysis/necessary/meanings.js';
import { through } from '../../analysis/necessary/selections.js';
import type { Matcher } from '../../analysis/necessary/terms.js';

/** The parser recurses. */
const LONGEST_LITERAL = 1024;
const LAST_ASCII = 0x7f;

interface Run {
  readonly place: TextPlace;
  readonly text: string;
}

export function textNeededBy(literal: string): Matcher['needs'] {
  const end = literal.lastIndexOf('/');
  const flags = literal.slice(end + 1);
  const ignoresCase = flags.includes('i');
  const runs = alternativesOf(literal, end)?.map(({ elements }) =>
    bestRun(elements, ignoresCase, flags.includes('m')),
  );
  return (value, otherTypes) => {
    if (runs === undefined) return ALWAYS;
    const subject = ignoresCase ? through(value, UPPER) : value;
    return anyOf(runs.map(({ place, text }) => hasText(subject, place, text, otherTypes)));
  };
}

function alternativesOf(literal: string, end: number): AST.Alternative[] | undefined {
  if (literal.length > LONGEST_LITERAL || end < 1) return undefined;
  try {
    return new RegExpParser().parsePattern(literal, 1, end, { unicode: false }).alternatives;
  } catch {
    // The program reports it, when it runs.
    return undefined;
  }
}

/** The longest run of plain characters. Without case, only in ASCII do capitals tell what matches. */
function bestRun(
  elements: readonly AST.Element[],
  ignoresCase: boolean,
  isMultiline: boolean,
): Run {
  const isAnchor = (element: AST.Element | undefined, kind: string): boolean =>
    !isMultiline && element?.type === 'Assertion' && element.kind === kind;
  let best: Run = { place: 'substring', text: '' };
  let text = '';
  for (let i = 0; i <= elements.length; i++) {
    const element = elements.at(i);
    if (element?.type === 'Character' && !(ignoresCase && element.value > LAST_ASCII)) {
      text += String.fromCharCode(element.value);
      continue;
    }
    if (text.length > best.text.length) {
      const isFirst = isAnchor(elements[i - text.length - 1], 'start');
      const place = isFirst ? 'prefix' : isAnchor(element, 'end') ? 'suffix' : 'substring';
      best = { place, text: ignoresCase ? text.toUpperCase() : text };
    }
    text = '';
  }
  return best;
}
