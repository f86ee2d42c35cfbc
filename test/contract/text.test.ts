import { english, indonesian } from '#engine/notices';
import { expect, test } from 'vitest';

test.each([
  [1234567, '1,234,567', '1.234.567'],
  [-1234.5678, '-1,235', '-1.235'],
  [0.012345, '0.0123', '0,0123'],
  [2.5e-9, '2.50e-9', '2,50e-9'],
  [['a', 'b', 'c'], 'a, b and c', 'a, b dan c'],
  [[...'abcdefghi'], 'a, b, c, d, e, f, g, h and i', 'a, b, c, d, e, f, g, h dan i'],
  [[...'abcdefghij'], 'a, b, c, d, e, f, g, h and 2 more', 'a, b, c, d, e, f, g, h dan 2 lainnya'],
])('%j in each language', (value, inEnglish, inIndonesian) => {
  expect([english`${value}`, indonesian`${value}`]).toEqual([inEnglish, inIndonesian]);
});
