import type { Budget } from '../../../values/budget.js';
import { jsonataError } from '../errors.js';
import { PictureCache } from './cache.js';
import { MAX_MILLIS, toDateTime } from './calendar.js';
import { splitDatePicture } from './date-picture.js';
import { writerFor, type Writer } from './date-writers.js';
import { formatIso } from './format-iso.js';
import { offsetMillis, readZone, UTC } from './zone.js';

type Template = readonly (string | Writer)[];

const cache = new PictureCache<Template>();

/** `$fromMillis` and `$now`, after XPath F&O 3.1 §9.8.4. ISO 8601 when there is no picture. */
export function formatDate(
  budget: Budget,
  millis: number,
  picture?: string,
  timezone?: string,
): string {
  if (!(Math.abs(millis) <= MAX_MILLIS)) {
    throw jsonataError('D1001', `Expected a time within 8.64e15 ms of 1970, found ${millis}`);
  }
  const zone = timezone === undefined ? UTC : readZone(timezone);
  const date = toDateTime(Math.trunc(millis + offsetMillis(zone)));
  if (picture === undefined) return formatIso(date, zone);

  const template = cache.get(picture) ?? cache.add(budget, picture, compile);
  let text = '';
  for (let i = 0; i < template.length; i++) {
    const part = template[i];
    text += typeof part === 'string' ? part : part(date, zone);
  }
  return text;
}

function compile(picture: string): Template {
  return splitDatePicture(picture).map((part) =>
    typeof part === 'string' ? part : writerFor(part),
  );
}
