/** From one distance down a sheet to another, in pixels. */
export type Interval = readonly [top: number, bottom: number];

/**
 * Cuts a sheet into pages of at most a height, between rows. `edges` are where rows meet, from 0 to the end. What is in `wholes`,
 * such as a picture, is cut only if it is taller than a page.
 */
export function pageSpans(edges: readonly number[], wholes: readonly Interval[], height: number): Interval[] {
  const end = edges[edges.length - 1];
  const pages: Interval[] = [];
  for (let top = 0; top < end;) {
    const fitting = edges.filter((edge) => edge > top && edge <= top + height + 0.5).reverse();
    const isClear = (edge: number): boolean => wholes.every(([from, to]) => edge <= from + 0.5 || edge >= to - 0.5);
    const bottom = fitting.find(isClear) ?? fitting[0] ?? top + height;
    pages.push([top, bottom]);
    top = bottom;
  }
  return pages;
}
