/** Splits one of native's lists, which may have spaces and a trailing separator. */
export function splitList(text: string, separator: '/' | ','): string[] {
  const entries = text.split(separator).map((entry) => entry.trim());
  return entries.at(-1) === '' ? entries.slice(0, -1) : entries;
}

/** `low:10,med:10` as pairs of text. A level's name may hold a colon, and its count may be empty. */
export function splitLevelCounts(text: string): [level: string, count: string][] {
  return splitList(text, ',').map((entry) => {
    const colon = entry.lastIndexOf(':');
    return colon < 0 ? [entry, ''] : [entry.slice(0, colon).trim(), entry.slice(colon + 1).trim()];
  });
}
