// Colours an expression by its tokens alone, so that it works on text that does not parse yet.
import { StreamLanguage, type StringStream } from '@codemirror/language';
import type { Dialect } from './languages.js';

interface State {
  /** What ends the string or comment that is open. */
  closer: string | undefined;
}

const COMMENT_END = '*/';

const TOKENS: readonly [pattern: RegExp, tag: string][] = [
  [/^(?:let(?=\s+\$)|function(?=\s*\())/, 'keyword'],
  [/^[A-Za-z_$][\w$]*(?=\s*\()/, 'variableName.function'],
  [/^(?:\$[\w$]*|@)/, 'variableName'],
  [/^[A-Za-z_][\w$]*/, 'name'],
  [/^\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/, 'literal'],
  [/^[-+*/%&|!<>=?~^#×÷−]/, 'operator'],
];

export function highlighting({ quotes, hasComments }: Dialect): StreamLanguage<State> {
  function token(stream: StringStream, state: State): string | null {
    if (state.closer === undefined) {
      const match = TOKENS.find(([pattern]) => stream.match(pattern, false));
      if (hasComments && stream.match('/*')) state.closer = COMMENT_END;
      else if (match !== undefined) return stream.match(match[0]) ? match[1] : null;
      else if (Object.hasOwn(quotes, stream.next() as string)) state.closer = stream.current();
      else return null;
    }
    const tag = state.closer === COMMENT_END ? 'comment' : quotes[state.closer];
    if (skipPast(state.closer, stream)) state.closer = undefined;
    return tag;
  }
  return StreamLanguage.define({
    startState: (): State => ({ closer: undefined }),
    token,
    languageData: { closeBrackets: { brackets: ['(', '[', '{', ...Object.keys(quotes)] } },
  });
}

function skipPast(closer: string, stream: StringStream): boolean {
  while (!stream.eol()) {
    if (stream.match(closer)) return true;
    if (stream.next() === '\\') stream.next();
  }
  return false;
}
