import { requireRunnable } from '$lib/core/config/check';
import type { RawConfig } from '$lib/core/config/parse';
import type { ImageSetOutline } from '$lib/core/image-set/outline';
import { scripted, simulate, type Responder } from '$lib/core/timeline/simulate';
import { readFileSync } from 'node:fs';

export const VIRTUAL_DEVICE = {
  refreshHz: 60,
  widthPx: 2048,
  heightPx: 1536,
  pixelRatio: 2,
  timeZone: 'UTC',
  appVersion: 'test',
  imageSetHash: 'none',
};

/** The log of a test taken on the real timeline. */
export function simulatedLog(
  raw: RawConfig,
  set: ImageSetOutline,
  answers: string | Responder,
  epochMs = 1_700_000_000_000,
): string {
  const { config } = requireRunnable(raw, set);
  const opening = { config, set, seed: config.seed ?? 1, device: VIRTUAL_DEVICE };
  return simulate(opening, typeof answers === 'string' ? scripted(answers) : answers, epochMs);
}

/** A log's lines as `identifier|data`. */
export function linesOf(log: string): string[] {
  return log
    .trimEnd()
    .split('\n')
    .map((line) => line.slice(line.indexOf('|') + 1));
}

/** The data of every line with this identifier. */
export function dataOf(log: string, identifier: string): string[] {
  return linesOf(log)
    .filter((line) => line.startsWith(`${identifier}|`))
    .map((line) => line.slice(identifier.length + 1));
}

export interface NativeCase {
  name: string;
  config: RawConfig;
  images: string[];
  answers: string;
  lines: string[];
  staircases?: { reversals: number[]; not_seen_max: number; seen_min: number }[];
}

export function nativeCases(): NativeCase[] {
  const text = readFileSync('tests/fixtures/procedures/native.jsonl', 'utf8');
  return text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}
