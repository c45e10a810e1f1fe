// JavaScript's Date, with the host put in the same zone, is the oracle.
import { afterEach, describe, expect, test, vi } from 'vitest';
import { compile, load } from '../../src/index.js';

const HOUR = 3_600_000;
const DAY = 24 * HOUR;

/** Days on which a zone's clocks changed: by an hour, half an hour, a day, seconds, or at midnight. */
const CHANGES = {
  UTC: ['1970-01-01', '2000-02-29'],
  'America/New_York': ['2021-03-14', '2021-11-07', '1883-11-18', '2400-03-12'],
  'Europe/London': ['2024-03-31', '2024-10-27', '1847-12-01'],
  'America/Sao_Paulo': ['2018-02-18', '2018-11-04'],
  'Australia/Lord_Howe': ['2022-04-03', '2022-10-02'],
  'Pacific/Apia': ['2011-12-30'],
  'Asia/Kathmandu': ['1986-01-01'],
  'Africa/Monrovia': ['1972-01-07'],
};

const TO_PARTS = '[year(@), month(@), day(@), hour(@), minute(@), second(@), weekday(@)]';
const FROM_PARTS = 'datetime(@[0], @[1], @[2], @[3], @[4])';

function instantsAround(dates) {
  const near = dates.flatMap((date) =>
    Array.from({ length: 6 * 96 }, (_, i) => Date.parse(date) - 3 * DAY + (i * HOUR) / 4),
  );
  const far = Array.from({ length: 300 }, (_, i) => (i - 100) * 1_234 * (DAY + 61_001));
  return [...near, ...far];
}

afterEach(() => vi.unstubAllEnvs());

describe.each(Object.entries(CHANGES))('%s', (zone, dates) => {
  const instants = instantsAround(dates);

  function expectBothWays(source, inputs, oracle) {
    const bytes = compile(source).toBytes();
    const results = (program) => inputs.map((input) => program.evaluate(input));
    vi.stubEnv('TZ', 'Asia/Tokyo');
    const byOption = results(load(bytes, { timeZone: zone }));
    vi.stubEnv('TZ', zone);
    const expected = inputs.map(oracle);
    expect(byOption).toEqual(expected);
    expect(results(load(bytes))).toEqual(expected);
  }

  test('splits an instant as Date does', () => {
    const values = instants.map((instant) => instant / DAY);
    expectBothWays(TO_PARTS, values, (_, i) => {
      const date = new Date(instants[i]);
      const time = [date.getHours(), date.getMinutes(), date.getSeconds()];
      return [date.getFullYear(), date.getMonth() + 1, date.getDate(), ...time, date.getDay() + 1];
    });
  });

  test('builds one from skipped, repeated and ordinary times as Date does', () => {
    const clocks = instants.map((instant) =>
      new Date(instant).toISOString().split(/\D/, 5).map(Number),
    );
    expectBothWays(FROM_PARTS, clocks, ([year, month, ...rest]) => {
      return new Date(year, month - 1, ...rest) / DAY;
    });
  });
});

test("one program follows the host's zone as it changes", () => {
  const program = compile('hour(0)');
  expect(program.evaluate({})).toBe(0);
  vi.stubEnv('TZ', 'Asia/Tokyo');
  expect(program.evaluate({})).toBe(9);
});
