import {
  autocompletion,
  snippetCompletion,
  type Completion,
  type CompletionSource,
} from '@codemirror/autocomplete';
import { syntaxTree } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { hoverTooltip } from '@codemirror/view';
import { create } from './dom.js';
import type { FunctionHelp } from './languages.js';

const WORD = /[A-Za-z_$][\w$]*/;
const PLAIN_NAME = /^[A-Za-z_]\w*$/;
const NOT_CODE = new Set(['string', 'propertyName', 'literal', 'comment']);

/** Completes the names of functions and of the data's fields. */
export function completion(
  functions: readonly FunctionHelp[],
  fields: () => readonly string[],
): Extension {
  const calls = functions.map(({ name, signature }): Completion => {
    const template = signature.startsWith('()') ? `${name}()` : `${name}(#{})`;
    return snippetCompletion(template, { label: name, detail: signature });
  });
  const source: CompletionSource = (context) => {
    const word = context.matchBefore(WORD);
    if (word === null && !context.explicit) return null;
    if (NOT_CODE.has(syntaxTree(context.state).resolveInner(context.pos, -1).name)) return null;
    const names = fields().filter((field) => PLAIN_NAME.test(field));
    return {
      from: word?.from ?? context.pos,
      options: [...calls, ...names.map((label) => ({ label, boost: word === null ? -1 : 1 }))],
      validFor: /^[\w$]*$/,
    };
  };
  // In the row itself, since on a phone a tooltip beside the list would cover it.
  const render = ({ label, detail }: Completion): Node | null => {
    const help = functions.find(({ name }) => name === label);
    return help && detail ? create('div', { className: 'summary' }, help.summary) : null;
  };
  return autocompletion({
    override: [source],
    icons: false,
    addToOptions: [{ render, position: 90 }],
  });
}

/** Shows a function's signature and summary when the pointer rests on a call of it. */
export function functionTooltips(functions: readonly FunctionHelp[]): Extension {
  return hoverTooltip(({ state }, position, side) => {
    const { from, to, name: kind } = syntaxTree(state).resolveInner(position, side);
    const called = kind === 'variableName.function' ? state.sliceDoc(from, to) : undefined;
    const help = functions.find(({ name }) => name === called);
    if (help === undefined) return null;
    const heading = create('code', {}, help.name + help.signature);
    const dom = create('div', { className: 'function-help' }, heading, help.summary);
    return { pos: from, end: to, create: () => ({ dom }) };
  });
}
