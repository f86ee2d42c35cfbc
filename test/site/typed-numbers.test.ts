import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { readNumber, readNumbers, writeNumber } from '../../site/src/i18n/typed-numbers.ts';

test.for([
  ['40,000', 'en', 40000],
  ['40.000', 'id', 40000],
  ['0,050', 'en', 0.05],
  ['0.050', 'id', 0.05],
  ['1,234', 'id', 1.234],
  ['1.234,5', 'id', 1234.5],
  ['ten', 'en', 'ten'],
  ['1e999', 'en', '1e999'],
])('%s in %s is %s', ([typed, language, value]) => {
  expect(readNumber(typed, language)).toBe(value);
});

test('a list is split without breaking a number', () => {
  expect(readNumbers('20,50, 1,000', 'en')).toEqual([20, 50, 1000]);
  expect(readNumbers('0,9; 1,05, 2', 'id')).toEqual([0.9, 1.05, 2]);
});

test('whatever is shown reads back as the same number', () => {
  const numbers = fc.integer({ min: 1, max: 1e7 }).map((thousandths) => thousandths / 1000);
  const readsBack = (number, language) => readNumber(writeNumber(number, language), language) === number;
  fc.assert(fc.property(numbers, fc.constantFrom('en', 'id'), readsBack), { seed: 1 });
});
