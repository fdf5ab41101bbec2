/** An IANA name, or nothing for the zone where this code runs. */
export type TimeZone = string | null | undefined;

// Making a formatter takes a hundred times as long as using one.
const formatters = new Map<string | undefined, Intl.DateTimeFormat>();

function formatterFor(zone: TimeZone): Intl.DateTimeFormat {
  // Names match in any letter case, so in lower case there are only a few hundred to keep.
  const timeZone = zone?.toLowerCase();
  const formatter =
    formatters.get(timeZone) ??
    new Intl.DateTimeFormat('en-GB', {
      timeZone,
      hourCycle: 'h23',
      year: 'numeric',
      month: '2-digit',
      day: '2-digit',
      hour: '2-digit',
      minute: '2-digit',
      second: '2-digit',
    });
  // The local zone is not kept, because an iPad travels.
  if (timeZone) formatters.set(timeZone, formatter);
  return formatter;
}

export function isTimeZone(name: string): boolean {
  try {
    formatterFor(name);
    return true;
  } catch {
    return false;
  }
}

/** What a clock in the zone showed, as `2013-09-11` and `13:24:11`. */
export function wallClock(seconds: number, zone: TimeZone): { day: string; time: string } {
  const parts = formatterFor(zone).formatToParts(seconds * 1000);
  const { year, month, day, hour, minute, second } = Object.fromEntries(
    parts.map(({ type, value }) => [type, value]),
  );
  return { day: `${year}-${month}-${day}`, time: `${hour}:${minute}:${second}` };
}

/** `2013-09-11` as `11/9/2013`. */
export function formatDay(day: string): string {
  return day.split('-').reverse().map(Number).join('/');
}

/** `11/9/2013 13:24:11`. */
export function formatDateTime(seconds: number, zone: TimeZone): string {
  const { day, time } = wallClock(seconds, zone);
  return `${formatDay(day)} ${time}`;
}

/** `2013-09-11T03:24:11Z`. */
export function isoTime(seconds: number): string {
  return new Date(seconds * 1000).toISOString().replace('.000', '');
}

export const HOUR_MS = 3_600_000;
export const DAY_MS = 24 * HOUR_MS;

/** Calendar arithmetic on days written `2013-09-11`. */
export function addDays(day: string, days: number): string {
  return new Date(Date.parse(day) + days * DAY_MS).toISOString().slice(0, 10);
}
