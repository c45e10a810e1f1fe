// A picture's analysis is paid for when it is made, and so is each try at dividing a date's text.
import type { Budget } from '../../../values/budget.js';

const CHARACTER_WORK = 6;

/** A short picture can write a long text, whose length only writing it tells. */
export function written(budget: Budget, text: string): string {
  return budget.built(text, CHARACTER_WORK * text.length);
}
