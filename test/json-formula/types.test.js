import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

test("TypeScript infers a handler's arguments from its parameters", () => {
  const path = fileURLToPath(new URL('inference.fixture.ts', import.meta.url));
  const program = ts.createProgram([path], {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2023.d.ts'],
    types: [],
  });
  const faults = program.getSemanticDiagnostics(program.getSourceFile(path));
  const describe = ({ file, start, messageText }) =>
    `line ${file.getLineAndCharacterOfPosition(start).line + 1}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
  expect(faults.map(describe)).toEqual([]);
});
