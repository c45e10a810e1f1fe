import { describe, expect, test } from 'vitest';
import { formatNumber, outcome } from './support.js';

describe('formatNumber', () => {
  test.each([
    [9876543.21, '#,##0.0', '9,876,543.2'],
    [9876543, '#,##,##0', '98,76,543'],
    [7, '#,##,##0', '7'],
    [7, '0,000', '0,007'],
    [0.5, '#.##', '.5'],
    [3, '0.##', '3'],
    [0.12345678, '0.000,000,00', '0.123,456,78'],
    [0.5, '0.000,###', '0.500'],
    [2.675, '0.00', '2.68'],
    [2.665, '0.00', '2.66'],
    [0.5, '0', '0'],
    [99.95, '0.0', '100.0'],
    [0.0004, '0.00', '0.00'],
    [-0, '0', '0'],
    [-8, '$0', '-$8'],
    [-8, '0;(0.0)', '(8.0)'],
    [0.256, '0.0%', '25.6%'],
    [0.256, '0‰', '256‰'],
    [1e308, '0%', `1${'0'.repeat(310)}%`],
    [1e21, '0', '1000000000000000000000'],
    [1.5e-7, '0.00000000', '0.00000015'],
    [4, '0 each', '4 each'],
    [65432, '00.0e00', '65.4e03'],
    [9.99, '0.0e0', '1.0e1'],
    [0, '0.0e0', '0.0e0'],
    [5e-324, '0e0', '5e-324'],
    [0.6, '#e0', '0.6e0'],
    [1500, '$0.0e0', '$1.5e3'],
    [1500, '0.0e0eV', '1.5e3eV'],
    [NaN, '$0', 'NaN'],
    [-Infinity, '0%', '-Infinity%'],
  ])('%s as %j', (value, picture, expected) => {
    expect(formatNumber(value, picture)).toBe(expected);
  });

  test.each([
    ['0;0;0', 'D3080'],
    ['0.0.0', 'D3081'],
    ['%0%', 'D3082'],
    ['0‰‰', 'D3083'],
    ['%0‰', 'D3084'],
    ['', 'D3085'],
    ['0;', 'D3085'],
    ['0 0', 'D3086'],
    ['abc', 'D3086'],
    ['0.,0', 'D3087'],
    ['#0,', 'D3088'],
    ['#,,0', 'D3089'],
    ['0#', 'D3090'],
    ['.#0', 'D3091'],
    ['0e0‰', 'D3092'],
    ['0e#', 'D3093'],
    ['0e', 'D3093'],
  ])('%j is %s', (picture, code) => {
    expect(outcome(() => formatNumber(1, picture))).toBe(code);
  });

  test.each([
    ['#.##0,00', { 'decimal-separator': ',', 'grouping-separator': '.' }, '-1.234,50'],
    ['0,0', { 'decimal-separator': ',' }, '-1234,5'],
    ['0.0E0', { 'exponent-separator': 'E', 'minus-sign': '−' }, '−1.2E3'],
    ['#,##𝟎.𝟎', { 'zero-digit': '𝟎' }, '-𝟏,𝟐𝟑𝟒.𝟓'],
    ['@0|<@0>', { digit: '@', 'pattern-separator': '|' }, '<1234>'],
    ['0 pc', { percent: 'pc' }, '-123450 pc'],
    ['0', { unknown: 1 }, '-1234'],
    ['0', Object.create({ 'minus-sign': '~' }), '-1234'],
    ['0', { 'minus-sign': 1 }, 'T0410'],
    ['0', { digit: null }, 'T0410'],
    ['0', { percent: '' }, 'T0410'],
    ['0', { 'zero-digit': '\u{10ffff}' }, 'T0410'],
  ])('%j with %j', (picture, options, expected) => {
    expect(outcome(() => formatNumber(-1234.5, picture, options))).toBe(expected);
  });

  test('a cached picture does not carry its options over', () => {
    const swapped = { 'decimal-separator': ',', 'grouping-separator': '.' };
    const results = [undefined, swapped, undefined].map((options) =>
      formatNumber(1.5, '0.0', options),
    );
    expect(results).toEqual(['1.5', '0.2', '1.5']);
  });
});
