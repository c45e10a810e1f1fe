import { Compartment, StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView, placeholder, type DecorationSet } from '@codemirror/view';
import type { Span } from '../../src/values/excerpt.js';
import { completion, functionTooltips } from './completion.js';
import { editing, Editor } from './editor.js';
import { highlighting } from './highlighting.js';
import { functionsOf, type Dialect } from './languages.js';

const dialectSupport = new Compartment();
const setPointed = StateEffect.define<DecorationSet>();
const POINTED = Decoration.mark({ class: 'pointed' });

const pointedSource = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (marks, { effects, docChanged }) =>
    effects.find((effect) => effect.is(setPointed))?.value ??
    (docChanged ? Decoration.none : marks),
  provide: (field) => EditorView.outerDecorations.from(field),
});

export class ExpressionEditor extends Editor {
  fields: readonly string[] = [];

  constructor(parent: HTMLElement, onChange: () => void) {
    super(parent, 'Expression', [
      dialectSupport.of([]),
      editing(onChange),
      pointedSource,
      placeholder('Type an expression, or choose an example'),
    ]);
  }

  setDialect(dialect: Dialect, edition: string): void {
    const functions = functionsOf(dialect, edition);
    this.view.dispatch({
      effects: dialectSupport.reconfigure([
        highlighting(dialect),
        completion(functions, () => this.fields),
        functionTooltips(functions),
      ]),
    });
  }

  point(span: Span | undefined): void {
    const { from, to } = this.range(span ?? { start: 0, end: 0 });
    const marks = from < to ? Decoration.set(POINTED.range(from, to)) : Decoration.none;
    this.view.dispatch({ effects: setPointed.of(marks) });
  }
}
