import { expect, test } from 'vitest';
import { readCounts } from './read-counts';

test.each([
  'level,correct,total\n-0.5,11,20\n1.25,19,20\n',
  'Total, LEVEL ,Note,Correct\n20,-0.5,"a, b",11\n,,,\n\n20,1.25,,19',
  'sep=;\nContrast, left eye;;\n;;\nlevel;correct;total\n-0,5;11;20\n1,250;19,0;20\nTotal;30;40\n',
  '"level"\t"correct"\t"total"\n−0.5\t11\t20\n1.25E+00\t19\t20\n',
  'level,correct,total\n"-0,5",11,20\n"1,250",19,20\n',
  '-0,5;11;20\n１,25;19;20\n',
])('a table is read as a spreadsheet saved it: %j', (text) => {
  expect(readCounts(text)?.map(({ level, ...counts }) => ({ level: +level, ...counts }))).toEqual([
    { level: -0.5, correct: 11, total: 20 },
    { level: 1.25, correct: 19, total: 20 },
  ]);
});

test.each([
  ['level,correct,total\n1,21,20', 'Row 2: correct "21" is more than the total, 20'],
  ['level,correct,total\n\n1,0.75,20', 'Row 3: correct "0.75" is not a whole number'],
  ['level,correct,total\n1,5', 'Row 2: total "" is not a whole number'],
  ['level,correct,total\n,5,9', 'Row 2: level "" is empty'],
  ['level,correct,total\n0,5,11,20', 'Row 2 has more cells than the header'],
  ['level\tcorrect\ttotal\n1,500\t5\t9', 'decimal mark or a thousands separator'],
  ['level;correct;total\n1;900;1.000', 'decimal mark or a thousands separator'],
  ['level,correct,total\n# A note\n#DIV/0!,5,9', 'Row 3: level "#DIV/0!"'],
  ['level,correct,total\n', 'no rows'],
])('%j is refused with its cause', (text, cause) => {
  expect(() => readCounts(text)).toThrow(cause);
});

test('a table with other columns is not one of counts', () => {
  expect(readCounts('level,right,total\n1,2,3\n')).toBeNull();
});
