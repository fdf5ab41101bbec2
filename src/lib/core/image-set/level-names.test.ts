import { expect, test } from 'vitest';
import { compareLevels, compareStrings } from './level-names';

test('string order is by code point', () => {
  expect(['😀', 'b', '2', 'ｚ', 'B', '10', '1'].sort(compareStrings)).toEqual([
    '1',
    '10',
    '2',
    'B',
    'b',
    'ｚ',
    '😀',
  ]);
});

test('levels are listed as numbers in numeric order, and then names', () => {
  expect(['low', '10', '-5', '0.5', '002', 'High'].sort(compareLevels)).toEqual([
    '-5',
    '0.5',
    '002',
    '10',
    'High',
    'low',
  ]);
});
