import { expect, it } from "vitest";
import { readableDate } from "../../../src/report/date.ts";

it.each([
  ["20251203 203330", "2025-12-03 20:33:30"],
  ["20251203 93330", "2025-12-03 09:33:30"],
  ["20251203203330", "2025-12-03 20:33:30"],
  ["20251203T203330", "2025-12-03 20:33:30"],
  ["20251203_20:33", "2025-12-03 20:33"],
  ["20251203", "2025-12-03"],
  ["2021/01/04_23:14:46", "2021/01/04 23:14:46"],
])("prints a meter's %s as %s", (written, printed) => expect(readableDate(written)).toBe(printed));

it.each(["2025", "03.12.2025", "12/03/2025 8:33 PM", "03122025", "20251303", "202512031", "20251203-A", "Week_49", ""])(
  "leaves %j as it is",
  (written) => expect(readableDate(written)).toBe(written),
);
