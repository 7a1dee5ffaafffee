const COMPACT_DATE = /^((?:19|20)\d\d)(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])(?:$|[ T_]+(?=\d)|(?=\d{6}$))(.*)$/;
/** A time that was read as a number has lost the zero before its hour. */
const COMPACT_TIME = /^([01]?\d|2[0-3])([0-5]\d)([0-5]\d)$/;
const UNDERSCORE_BEFORE_TIME = /^([\d./-]{8,10})_(?=\d\d?:\d\d)/;

/** A meter's `20251203 203330` as `2025-12-03 20:33:30`. A date that a person would write stays as it is. */
export function readableDate(text: string): string {
  const match = COMPACT_DATE.exec(text.trim());
  if (!match) return text.replace(UNDERSCORE_BEFORE_TIME, "$1 ");
  const [, year, month, day, rest] = match;
  const time = rest.replace(COMPACT_TIME, (_, hours, minutes, seconds) => `${hours.padStart(2, "0")}:${minutes}:${seconds}`);
  return `${year}-${month}-${day} ${time}`.trim();
}
