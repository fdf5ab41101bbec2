import { expect, test } from 'vitest';
import { outlineOf } from '$tests/support/outline';
import { linesOf, nativeCases, simulatedLog } from '$tests/support/simulation';

const ADDED = /^(random_seed|device|stimulus_timing)\|/;

test.each(nativeCases())("$name gives native's lines", ({ config, images, answers, lines }) => {
  const written = linesOf(simulatedLog(config, outlineOf(images), answers))
    .filter((line) => !ADDED.test(line))
    .map((line) => line.replace(/^(test_begin|reaction_time)\|.*/, '$1'));
  expect(written).toEqual(lines);
});
