import { setDiagnostics } from '@codemirror/lint';
import type { Span } from '../../src/values/excerpt.js';
import type { Message } from '../protocol.js';
import { create } from './dom.js';
import type { Editor } from './editor.js';

/** Lists the messages, and underlines in the editor those that have a place. */
export function showMessages(
  messages: readonly Message[],
  list: HTMLElement,
  editor: Editor,
): void {
  const diagnostics = messages.flatMap(({ severity, text, span }) =>
    span === undefined ? [] : [{ ...editor.range(span), severity, message: text }],
  );
  editor.view.dispatch(setDiagnostics(editor.view.state, diagnostics));
  list.replaceChildren(
    ...messages.map(({ severity, title, text, span }) =>
      create(
        'li',
        { className: severity },
        title === undefined ? '' : create('strong', {}, `${title}: `),
        text,
        span === undefined ? '' : placeButton(span, editor),
      ),
    ),
  );
}

function placeButton(span: Span, editor: Editor): HTMLElement {
  const { from } = editor.range(span);
  const line = editor.view.state.doc.lineAt(from);
  const place = `line ${line.number}, column ${from - line.from + 1}`;
  return create('button', { type: 'button', onclick: () => editor.select(span) }, place);
}
