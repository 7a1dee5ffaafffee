// Workbooks hold dates and times as counts of days, which only a cell's number format tells from other numbers.

/** A `time` shows no day; a `fine time` shows parts of a second too. */
export type Clock = "date" | "time" | "fine time";

const DAY_MS = 86_400_000;
/** The day count of 1 January 1970. */
const UNIX_EPOCH = 25_569;
/** The day count of 1 January 1904, from which old Mac workbooks count. */
export const MAC_EPOCH = 1462;
/** Excel counts a 29 February 1900, which never was, as day 60. */
const FALSE_LEAP_DAY = 60;
const YEAR_10000 = 2_958_466;
/** More days than this (27 years) are a date whose format hides the day. */
const LONGEST_DURATION = 10_000;

/** ECMA-376 §18.8.30: the formats that a workbook names by number alone. Those from 27 to 36 and from 50 are Asian. */
const BUILT_IN: readonly (readonly [first: number, last: number, clock: Clock])[] = [
  [14, 17, "date"],
  [18, 21, "time"],
  [22, 22, "date"],
  [27, 31, "date"],
  [32, 35, "time"],
  [36, 36, "date"],
  [45, 46, "time"],
  [47, 47, "fine time"],
  [50, 58, "date"],
  [71, 74, "date"],
  [75, 76, "time"],
  [77, 77, "date"],
  [78, 79, "time"],
  [80, 80, "fine time"],
  [81, 81, "date"],
];
export const LONGEST_FORMAT = 255;

/** What a number format shows, by its code or else its number; undefined for a plain number. */
export function clockOf(id: number, code: string | undefined): Clock | undefined {
  if (code === undefined) return BUILT_IN.find(([first, last]) => id >= first && id <= last)?.[2];
  const symbols = code.slice(0, LONGEST_FORMAT).replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]/gi, "");
  const withoutFraction = symbols.replace(/(s\]?)[.,]0+/gi, "$1");
  // Some programs leave the unit in `0.0 nm` unquoted.
  if (/[0#?]|general|standard/i.test(withoutFraction)) return undefined;
  if (/[dy]|mmm/i.test(symbols)) return "date";
  if (/[hs]|\[m/i.test(symbols)) return symbols === withoutFraction ? "time" : "fine time";
  return /m/i.test(symbols) ? "date" : undefined;
}

const padded = (value: number, digits: number = 2): string => String(value).padStart(digits, "0");

/** `5:30`, with seconds and their parts only where there are any. */
function timeText(ms: number): string {
  const [hours, minutes, seconds] = [ms / 3_600_000, (ms / 60_000) % 60, (ms / 1000) % 60].map(Math.floor);
  const fraction = ms % 1000 ? `.${padded(ms % 1000, 3).replace(/0+$/, "")}` : "";
  return `${hours}:${padded(minutes)}${ms % 60_000 ? `:${padded(seconds)}${fraction}` : ""}`;
}

/** `2024-05-06`, or `2024-05-06 09:30`. */
function dateText(unixMs: number): string {
  const date = new Date(unixMs).toISOString().slice(0, 10);
  const time = unixMs - Math.floor(unixMs / DAY_MS) * DAY_MS;
  return time ? `${date} ${timeText(time).replace(/^\d:/, "0$&")}` : date;
}

/** A count of days as text. One that is no date stays a number. */
export function clockText(days: number, clock: Clock, countsFrom1904: boolean = false): string | number {
  const step = clock === "fine time" ? 1 : 1000;
  const ms = Math.round((Math.abs(days) * DAY_MS) / step) * step;
  if (clock !== "date" && Math.abs(days) < LONGEST_DURATION) return `${days < 0 ? "-" : ""}${timeText(ms)}`;
  if (!(days >= 0 && days < YEAR_10000 - MAC_EPOCH)) return days;
  if (days < 1) return timeText(ms);
  const leapDayShift = days < FALSE_LEAP_DAY ? 1 : 0;
  const shift = countsFrom1904 ? MAC_EPOCH : leapDayShift;
  return dateText(ms + (shift - UNIX_EPOCH) * DAY_MS);
}

/** The same text for an ISO 8601 date, time or duration, as XML formats write them. Other text stays as it is. */
export function isoText(iso: string, time: Clock = "time"): string {
  const duration =
    /^(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?$/.exec(iso) ?? /^()()T?(\d\d):(\d\d):([\d.]+)Z?$/.exec(iso);
  if (duration) {
    const [days, hours, minutes, seconds] = duration.slice(2).map((part) => Number(part ?? 0));
    const length = days + (hours + (minutes + seconds / 60) / 60) / 24;
    const text = clockText(duration[1] ? -length : length, time);
    return typeof text === "string" ? text : iso;
  }
  const [, date, timeOfDay = "00:00"] = /^(\d{4}-\d\d-\d\d)(?:T([\d:.]+))?/.exec(iso) ?? [];
  const unixMs = Math.round(Date.parse(`${date}T${timeOfDay}Z`) / 1000) * 1000;
  if (Number.isNaN(unixMs)) return iso;
  // A time alone is written on day 0, which is either of these.
  return /^1899-12-3[01]$/.test(date) ? timeText(((unixMs % DAY_MS) + DAY_MS) % DAY_MS) : dateText(unixMs);
}
