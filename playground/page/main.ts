import type { Finished, Prepared } from '../protocol.js';
import { BytecodePane } from './bytecode-pane.js';
import { byId, copyText, hideNotice, showNotice } from './dom.js';
import { acceptFiles } from './files.js';
import { FIRST_JOB, Form } from './form.js';
import { fromFragment, toFragment } from './links.js';
import { showMessages } from './messages.js';
import { ResultPane } from './result-pane.js';
import { Runner } from './runner.js';

/** Browsers limit how often a page may rewrite its address. */
const ADDRESS_DELAY_MS = 500;

const form = new Form(run);
const result = new ResultPane();
const bytecode = new BytecodePane(form.expression);
const runner = new Runner((reply) =>
  reply.kind === 'prepared' ? showPrepared(reply) : showFinished(reply),
);
let prepared: Prepared | undefined;
let addressTimer: number | undefined;

byId('dismiss').onclick = hideNotice;
byId('share').onclick = share;
addEventListener('hashchange', openLink);
acceptFiles((text) => (form.data.text = text));
void openLink();

function run(): void {
  prepared = undefined;
  result.expectResult();
  runner.run(form.job);
  clearTimeout(addressTimer);
  addressTimer = setTimeout(updateAddress, ADDRESS_DELAY_MS);
}

function showPrepared(reply: Prepared): void {
  const { summary, problem, fields } = reply.data;
  prepared = reply;
  form.expression.fields = fields;
  byId('data-status').textContent = summary;
  showMessages(problem === undefined ? [] : [problem], byId('data-problems'), form.data);
  showMessages(reply.problems, byId('expression-problems'), form.expression);
  bytecode.show(reply.program);
}

function showFinished({ result: value, error }: Finished): void {
  if (error !== undefined) {
    // A warning that a call will fail adds nothing to the failure itself.
    const others = prepared?.problems.filter(({ text }) => text !== error.text) ?? [];
    showMessages([error, ...others], byId('expression-problems'), form.expression);
  }
  result.show(value, excuse());
}

function excuse(): string {
  if (form.expression.text.trim() === '') return 'there is no expression';
  if (prepared?.data.problem) return 'the JSON has an error';
  return prepared?.program ? 'the evaluation failed' : 'the expression has an error';
}

async function updateAddress(): Promise<boolean> {
  const { fragment, hasData } = await toFragment(form.job);
  history.replaceState(null, '', fragment);
  return hasData;
}

async function share(): Promise<void> {
  const hasData = await updateAddress();
  const isCopied = await copyText(location.href, byId('share'));
  const remarks = [
    !isCopied && 'The browser did not allow copying. The link is in the address bar.',
    !hasData && 'The JSON is too large for a link, so this one holds only the expression.',
  ].filter(Boolean);
  if (remarks.length > 0) showNotice(remarks.join(' '));
}

async function openLink(event?: HashChangeEvent): Promise<void> {
  clearTimeout(addressTimer);
  const hasLink = location.hash !== '';
  const state = hasLink ? await fromFragment(location.hash) : undefined;
  hideNotice();
  if (state === undefined) {
    if (hasLink) showNotice('This link is damaged or incomplete, so it could not be opened.');
    // On a page that is already in use, a bad link must not cost the user their work.
    if (event === undefined) form.job = FIRST_JOB;
    return;
  }
  if (state.data === undefined)
    showNotice('The JSON was too large for this link. Open its file to carry on.');
  form.job = { ...state, data: state.data ?? form.data.text };
}
