import { EditorState } from '@codemirror/state';
import type { Result } from '../protocol.js';
import { byId, copyText, download, showNotice } from './dom.js';
import { Editor, JSON_SUPPORT } from './editor.js';
import { showMessages } from './messages.js';

/** Quicker evaluations finish with no flicker. */
const PATIENCE_MS = 250;

export class ResultPane {
  private readonly pane = byId('result-pane');
  private readonly copyButton = byId<HTMLButtonElement>('copy-result');
  private readonly saveButton = byId<HTMLButtonElement>('save-result');
  private readonly editor = new Editor(byId('result'), 'Result', [
    JSON_SUPPORT,
    EditorState.readOnly.of(true),
  ]);
  private whole: Blob | undefined;
  private timer: number | undefined;

  constructor() {
    this.saveButton.onclick = () => this.whole && download(this.whole, 'result.json');
    this.copyButton.onclick = async () => {
      if (this.whole && !(await copyText(await this.whole.text(), this.copyButton)))
        showNotice('The browser did not allow copying. Download the result instead.');
    };
  }

  expectResult(): void {
    this.pane.ariaBusy = 'true';
    this.timer ??= setTimeout(() => this.describe('running…'), PATIENCE_MS);
  }

  /** With no result, the last one stays in view, dimmed, as an expression is often half typed. */
  show(result: Result | undefined, excuse: string): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.pane.ariaBusy = 'false';
    if (result !== undefined) this.editor.text = result.preview;
    this.describe(result?.summary ?? excuse, result);
  }

  private describe(status: string, result?: Result): void {
    this.whole = result?.whole;
    this.pane.dataset.state = result === undefined ? 'stale' : 'current';
    this.copyButton.disabled = this.saveButton.disabled = this.whole === undefined;
    byId('result-status').textContent = status;
    showMessages(result?.notes ?? [], byId('result-notes'), this.editor);
  }
}
