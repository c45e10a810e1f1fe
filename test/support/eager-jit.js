// Runs before each file of the project "javascript": every program is then translated at once.
import { vi } from 'vitest';

vi.mock('../../src/engine/options.js', async (importOriginal) => {
  const options = await importOriginal();
  const { createJit } = await import('../../src/jit.js');
  const jit = createJit({ threshold: 0 });
  return { ...options, resolveJit: (chosen) => options.resolveJit(chosen) ?? jit };
});
