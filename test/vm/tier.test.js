import { expect, test } from 'vitest';
import { compile } from '../../src/index.js';

test('each project runs the tier that it is named for', ({ task }) => {
  expect(compile('a').tier).toBe(task.file.projectName);
});
