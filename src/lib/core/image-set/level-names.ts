/** String order: by code point, which `<` is not for characters beyond U+FFFF. */
export function compareStrings(a: string, b: string): number {
  let index = 0;
  while (index < a.length && a[index] === b[index]) index++;
  return (a.codePointAt(index) ?? -1) - (b.codePointAt(index) ?? -1);
}

/** The number that a level's name spells (`050`, `-10`, `0.25`), or null for a name like `low`. */
export function levelValue(name: string): number | null {
  if (!/^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d{1,2})?$/i.test(name)) return null;
  // Adding zero makes -0 the same level as 0.
  return Number(name) + 0;
}

/** The value by which a staircase finds a level. */
export function integerLevelValue(name: string): number | null {
  return /^[+-]?\d+$/.test(name) ? levelValue(name) : null;
}

/** The order in which levels are listed: numbers in numeric order, and then names. */
export function compareLevels(a: string, b: string): number {
  const [first, second] = [levelValue(a), levelValue(b)];
  if (first === null) return second === null ? compareStrings(a, b) : 1;
  return second === null ? -1 : first - second || compareStrings(a, b);
}
