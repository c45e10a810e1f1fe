import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { json } from '@codemirror/lang-json';
import {
  bracketMatching,
  foldGutter,
  foldKeymap,
  HighlightStyle,
  syntaxHighlighting,
} from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import type { Span } from '../../src/values/excerpt.js';

const COLOURS = HighlightStyle.define([
  { tag: tags.string, color: 'var(--string)' },
  { tag: [tags.literal, tags.null], color: 'var(--literal)' },
  { tag: tags.propertyName, color: 'var(--name)' },
  { tag: [tags.function(tags.variableName), tags.variableName], color: 'var(--function)' },
  { tag: [tags.operator, tags.keyword], color: 'var(--operator)' },
  { tag: tags.comment, color: 'var(--muted)' },
]);

export const JSON_SUPPORT: Extension = [json(), lineNumbers(), foldGutter(), keymap.of(foldKeymap)];

/** Tab is left unbound, so that it always moves on to the next control. */
export function editing(onChange: () => void): Extension {
  return [
    history(),
    bracketMatching(),
    closeBrackets(),
    keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap]),
    EditorView.updateListener.of(({ docChanged }) => docChanged && onChange()),
  ];
}

export class Editor {
  readonly view: EditorView;
  private cached = { doc: {}, text: '' };

  constructor(parent: HTMLElement, label: string, extensions: Extension) {
    this.view = new EditorView({
      parent,
      extensions: [
        extensions,
        syntaxHighlighting(COLOURS),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ 'aria-label': label }),
      ],
    });
  }

  /** Kept until the next edit, as a large document is slow to join. */
  get text(): string {
    const { doc } = this.view.state;
    if (this.cached.doc !== doc) this.cached = { doc, text: doc.toString() };
    return this.cached.text;
  }

  set text(text: string) {
    if (text === this.text) return;
    this.view.dispatch({
      changes: { from: 0, to: this.view.state.doc.length, insert: text },
      selection: { anchor: 0 },
      annotations: isolateHistory.of('full'),
    });
    this.view.scrollDOM.scrollTop = 0;
  }

  /** A span may be from before the last edit. */
  range({ start, end }: Span): { from: number; to: number } {
    const { length } = this.view.state.doc;
    return { from: Math.min(start, length), to: Math.min(end, length) };
  }

  select(span: Span): void {
    const { from, to } = this.range(span);
    this.view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
    this.view.focus();
  }
}
