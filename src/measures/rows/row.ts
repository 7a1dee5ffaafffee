import type { Measure } from "../measure.ts";

/** A measure as its group lists it. The table adds the group, and the check of what it `needs`. */
export type Row<Name extends string = string, T extends number | string = number> = Omit<Measure<T>, "group"> & {
  readonly name: Name;
};

/** Keeps each row's name as a type, from which `MeasureName` is made. */
export const row = <const Name extends string>(measure: Row<Name>): Row<Name> => measure;

/** The same for a measure that gives text. */
export const textRow = <const Name extends string>(measure: Omit<Row<Name, string>, "decimals" | "text">): Row<Name, string> => ({
  ...measure,
  decimals: 0,
  text: true,
});

type Counted<Count extends number, Below extends unknown[] = [], Found = never> = Below["length"] extends Count
  ? Found
  : Counted<Count, [...Below, unknown], Found | [...Below, unknown]["length"]>;

/** The whole numbers from 1 to `Count`, as a type. */
export type OneTo<Count extends number> = number extends Count ? number : Counted<Count> & number;

export const oneTo = <Count extends number>(count: Count): OneTo<Count>[] =>
  Array.from({ length: count }, (_, i) => (i + 1) as OneTo<Count>);

/** The names of a numbered series: `series("R", 15)` is R1 to R15. */
export const series = <Stem extends string, Count extends number>(stem: Stem, count: Count): `${Stem}${OneTo<Count>}`[] =>
  oneTo(count).map((n) => `${stem}${n}` as const);
