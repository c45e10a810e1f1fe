import type { ListingLine } from '../../src/bytecode/disassembler.js';
import { INSTRUCTIONS, type Mnemonic } from '../../src/bytecode/instructions.js';
import type { CompiledProgram } from '../protocol.js';
import { counted, formatSize } from '../words.js';
import { byId, create, download } from './dom.js';
import type { ExpressionEditor } from './expression-editor.js';
import { showFields } from './fields.js';

interface Row extends ListingLine {
  readonly element: HTMLElement;
  readonly mnemonic: Mnemonic;
}

const INSTRUCTION_LINE = /^ *(\d+) +(\w+) *(.*)$/s;
const MOVES: Partial<Record<string, number>> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -10,
  PageDown: 10,
  Home: -Infinity,
  End: Infinity,
};

export class BytecodePane {
  private readonly list = byId('instructions');
  private readonly saveButton = byId<HTMLButtonElement>('save-bytecode');
  private rows: Row[] = [];
  private pointed: Row | undefined;

  constructor(private readonly expression: ExpressionEditor) {
    this.list.onfocus = () => this.point(this.pointed ?? this.rows[0]);
    this.list.onblur = () => this.point(undefined);
    this.list.onpointerleave = () => document.activeElement !== this.list && this.point(undefined);
    this.list.onkeydown = (event) => this.move(event);
  }

  /** With no program, the last listing stays in view, dimmed, and points at nothing. */
  show(program: CompiledProgram | undefined): void {
    this.point(undefined);
    this.rows = [];
    this.saveButton.disabled = program === undefined;
    byId('bytecode-pane').dataset.state = program === undefined ? 'stale' : 'current';
    byId('bytecode-size').textContent = '';
    if (program === undefined) return;
    const { bytes, strippedSize, lines, omittedLines, fields } = program;
    showFields(fields);
    byId('bytecode-size').textContent =
      `${formatSize(bytes.length)} (${formatSize(strippedSize)} stripped)`;
    this.saveButton.onclick = () => download(new Blob([bytes]), 'program.jfvm');
    this.list.replaceChildren(...lines.map((line) => this.render(line)));
    if (omittedLines > 0) this.list.append(heading(`…and ${counted(omittedLines, 'more line')}`));
  }

  private render(line: ListingLine): HTMLElement {
    const [, offset, mnemonic, operands] = INSTRUCTION_LINE.exec(line.text) ?? [];
    if (mnemonic === undefined) return heading(line.text);
    const element = create(
      'div',
      { id: `instruction-${this.rows.length}`, role: 'option' },
      create('span', { className: 'offset' }, offset),
      create('span', { className: 'mnemonic' }, mnemonic),
      create('span', {}, operands),
    );
    const row = { ...line, element, mnemonic: mnemonic as Mnemonic };
    // Not pointerenter, which also fires when the keyboard scrolls a row under a resting pointer.
    element.onpointermove = element.onclick = () => this.rows.includes(row) && this.point(row);
    this.rows.push(row);
    return element;
  }

  private move(event: KeyboardEvent): void {
    const step = MOVES[event.key];
    if (step === undefined) return;
    event.preventDefault();
    const from = this.pointed === undefined ? -1 : this.rows.indexOf(this.pointed);
    this.point(this.rows[Math.max(0, Math.min(this.rows.length - 1, from + step))]);
    this.pointed?.element.scrollIntoView({ block: 'nearest' });
  }

  private point(row: Row | undefined): void {
    this.pointed?.element.removeAttribute('aria-selected');
    this.pointed = row;
    this.expression.point(row?.span);
    const help = byId('instruction-help');
    if (row === undefined) {
      this.list.removeAttribute('aria-activedescendant');
      return help.replaceChildren('Point at an instruction to see its source');
    }
    row.element.ariaSelected = 'true';
    this.list.setAttribute('aria-activedescendant', row.element.id);
    const { meaning, stack } = INSTRUCTIONS[row.mnemonic];
    help.replaceChildren(meaning, create('code', {}, `stack: ${stack}`));
  }
}

function heading(text: string): HTMLElement {
  return create('div', { className: 'heading', role: 'presentation' }, text);
}
