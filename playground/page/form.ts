import { placeholder } from '@codemirror/view';
import type { Job, LanguageName } from '../protocol.js';
import { byId, create, showNotice } from './dom.js';
import { editing, Editor, JSON_SUPPORT } from './editor.js';
import { EXAMPLES, SAMPLE_DATA, type Example } from './examples.js';
import { ExpressionEditor } from './expression-editor.js';
import { DIALECTS } from './languages.js';

type Draft = Pick<Job, 'language' | 'edition' | 'expression'>;

export const FIRST_JOB: Job = {
  ...exampleDraft('json-formula'),
  optimize: true,
  data: SAMPLE_DATA,
};

/** The controls and editors that make up a job. */
export class Form {
  readonly expression = new ExpressionEditor(byId('expression'), () => this.changed());
  readonly data = new Editor(byId('data'), 'JSON', [
    JSON_SUPPORT,
    editing(() => this.changed()),
    placeholder('Paste JSON, or drop a file'),
  ]);
  private readonly edition = byId<HTMLSelectElement>('edition');
  private readonly optimize = byId<HTMLInputElement>('optimize');
  private language = FIRST_JOB.language;
  /** What was last typed in each language, so that switching loses nothing. */
  private readonly drafts = new Map<LanguageName, Draft>();
  private isChangePending = false;

  constructor(private readonly onChange: () => void) {
    for (const [name, { title }] of Object.entries(DIALECTS)) {
      const onchange = (): void => this.switchTo(name as LanguageName);
      const radio = create('input', { type: 'radio', name: 'language', id: name, onchange });
      byId('languages').append(create('label', {}, radio, title));
    }
    this.edition.onchange = () => this.applyEdition();
    this.optimize.onchange = () => this.changed();
  }

  get job(): Job {
    return {
      language: this.language,
      edition: this.edition.value,
      optimize: this.optimize.checked,
      expression: this.expression.text,
      data: this.data.text,
    };
  }

  set job(job: Job) {
    this.showLanguage(job.language);
    this.showDraft(job);
    this.optimize.checked = job.optimize;
    this.data.text = job.data;
  }

  private switchTo(language: LanguageName): void {
    const { edition, expression } = this.job;
    this.drafts.set(this.language, { language: this.language, edition, expression });
    this.showLanguage(language);
    this.showDraft(this.drafts.get(language) ?? exampleDraft(language));
  }

  private showLanguage(language: LanguageName): void {
    const { editions } = DIALECTS[language].language;
    this.language = language;
    byId<HTMLInputElement>(language).checked = true;
    this.edition.replaceChildren(...editions.map((edition) => new Option(edition)));
    this.edition.disabled = editions.length === 1;
    byId('examples').replaceChildren(
      ...EXAMPLES[language].map((example) =>
        create(
          'button',
          { type: 'button', onclick: () => this.showExample(example) },
          example.title,
        ),
      ),
    );
  }

  private showExample(example: Example): void {
    if (this.data.text !== SAMPLE_DATA && this.data.text !== '')
      showNotice('The example has replaced your JSON. Undo in that editor brings yours back.');
    this.showDraft(exampleDraft(this.language, example));
    this.data.text = SAMPLE_DATA;
  }

  private showDraft({ edition, expression }: Draft): void {
    this.edition.value = edition;
    this.expression.text = expression;
    this.applyEdition();
  }

  private applyEdition(): void {
    this.expression.setDialect(DIALECTS[this.language], this.edition.value);
    this.changed();
  }

  /** One action may change several controls. They are reported together, once all are set. */
  private changed(): void {
    if (this.isChangePending) return;
    this.isChangePending = true;
    queueMicrotask(() => {
      this.isChangePending = false;
      EXAMPLES[this.language].forEach(({ expression }, i) => {
        byId('examples').children[i].ariaCurrent = String(expression === this.expression.text);
      });
      this.onChange();
    });
  }
}

function exampleDraft(language: LanguageName, example = EXAMPLES[language][0]): Draft {
  const { expression, edition = DIALECTS[language].language.editions[0] } = example;
  return { language, edition, expression };
}
