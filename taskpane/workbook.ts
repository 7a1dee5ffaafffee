import type { Cell } from "../src/cells/cell.ts";

/** A rectangle of cells. `row` and `column` count from zero. */
export interface Area {
  readonly sheet: string;
  readonly row: number;
  readonly column: number;
  readonly rows: number;
  readonly columns: number;
}

export type Position = Pick<Area, "sheet" | "row" | "column">;

export interface Selection {
  readonly sheet: string;
  /** As selected: a whole column has 1,048,576 rows. */
  readonly areas: readonly Area[];
  /** The smallest area that holds every value on the sheet; null on an empty sheet. */
  readonly used: Area | null;
}

/** What to put in a cell. A string is always text, whatever it starts with; "" empties the cell and null leaves it as it is. */
export type Entry = number | string | boolean | null | { readonly formula: string };

export interface Style {
  readonly numberFormat?: string;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly fontSize?: number;
  /** Colours are `#RRGGBB`. */
  readonly color?: string;
  readonly fill?: string;
  readonly align?: "left" | "center" | "right";
  readonly verticalAlign?: "top" | "center";
  readonly wrap?: boolean;
  /** The colour of a thin line under the area. */
  readonly borderBottom?: string;
  /** Joins the area into one cell, which keeps the top left value alone. */
  readonly merge?: true;
  /** In points. A height of 0 hides the rows. */
  readonly columnWidth?: number;
  readonly rowHeight?: number;
}

/** How a cell is formatted, apart from its number format. */
export interface CellFormat {
  /** In points. */
  readonly fontSize: number;
  readonly wrap: boolean;
  /** Its font, colours, borders and alignment, in the host's own terms. It serves only to tell that they have changed. */
  readonly appearance: string;
}

/** In points, from the sheet's top left corner. */
export interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

export interface Picture {
  readonly png: Uint8Array;
  /** In points. */
  readonly width: number;
  readonly height: number;
  readonly altText: string;
  /** What `pictures` lists it as. A copy of the picture or of its sheet has the same name. */
  readonly name?: string;
  /** In points: how far below the top of its cell `addPicture` puts it. */
  readonly gapAbove?: number;
}

export interface NamedBox extends Box {
  readonly name: string;
}

/** Rows and columns, counted from the sheet's first, in rising order. */
export interface Hidden {
  readonly rows: number[];
  readonly columns: number[];
}

/** Colours the cells that show a value. It is no formula, since custom functions do not work in conditional formats. */
export interface Highlight {
  readonly when: { readonly equals: string | number | boolean } | { readonly startsWith: string };
  readonly color: string;
  readonly fill: string;
}

export interface ChartAxis {
  readonly title: string;
  readonly minimum?: number;
  readonly maximum?: number;
}

/** One of the host's own scatter charts, which follows its cells. */
export interface ScatterChart {
  readonly title: string;
  /** In points. */
  readonly width: number;
  readonly height: number;
  /** Lines without markers, or markers alone. */
  readonly lines: boolean;
  readonly x: ChartAxis;
  readonly y: ChartAxis;
  /** 1 to 255 of them. Each area is one row or one column. */
  readonly series: readonly { readonly name: string; readonly x: Area; readonly y: Area }[];
}

/** "cells" is anything that may change what a read gives: an edit, a format, a calculation, a sort, a filter, a deleted sheet. */
export type Change = "selection" | "cells" | "theme";

export interface SheetOptions {
  /** On unless set to false. */
  readonly gridlines?: boolean;
  /** Shrinks the sheet to one page when it is printed, on a host that prints. */
  readonly printOnOnePage?: boolean;
  /** The same for its width alone. */
  readonly printOnePageWide?: boolean;
}

export interface Theme {
  readonly dark: boolean;
  readonly highContrast: boolean;
}

/**
 * All that the pane needs of a spreadsheet. Every failure rejects with an Error whose message a user can act on.
 *
 * Round trips are what a user waits for, so start calls together and await them together: those made in one tick travel as one
 * request, as far as its size allows. Changes to one sheet that travel together also fail together.
 *
 * An optional method is absent on a host that lacks the feature.
 */
export interface Workbook {
  /** The host's name and version, for bug reports. */
  readonly host: string;
  /** False where the host is known to drop downloads without a word. */
  readonly downloadsReliably: boolean;
  /** The way from the host's page to the top of the site, where that page is in a folder. */
  readonly siteRoot?: string;
  /** How a user saves several sheets as a PDF, where that is not as in Excel. */
  readonly pdfSteps?: readonly string[];

  selection(): Promise<Selection>;
  /** Also brings the area's sheet to the front. */
  select(area: Area): Promise<void>;
  /** Calls back with each change. It is silent while the pane is closed, and tells "cells" when it opens. Returns how to stop. */
  onChange(listener: (change: Change) => void): () => void;
  /** False while the pane is closed, when nothing should be asked of the workbook. */
  isPaneOpen(): boolean;

  /** Values, read in pieces that the host accepts. A blank is null. */
  read(area: Area, signal?: AbortSignal): Promise<Cell[][]>;
  /** Values, once no formula in the area is still being calculated. */
  readCalculated(area: Area, signal?: AbortSignal): Promise<Cell[][]>;
  /** Formulas where cells have them, values elsewhere. */
  readEntries(area: Area): Promise<Entry[][]>;
  /** `General` where a cell has none. */
  numberFormats(area: Area): Promise<string[][]>;
  /** What each cell shows, in its number format and the workbook's date system, however narrow its column is. */
  texts(area: Area): Promise<string[][]>;
  /** A format is large, so ask for no more than a few pages of cells. */
  cellFormats(area: Area): Promise<CellFormat[][]>;
  /** The area's rows and columns that are hidden or filtered out. */
  hidden(area: Area): Promise<Hidden>;
  /** Refuses to write over anything, or into a hidden row, unless `overwrite` is set. */
  write(at: Position, entries: readonly (readonly Entry[])[], options?: { readonly overwrite?: boolean }): Promise<void>;
  /** Copies the area's first row into its other rows, which must be empty and in view, as the host's own Fill Down does. */
  fillDown(area: Area): Promise<void>;
  /** Inserts an empty row or column before a cell. */
  insertLine(before: Position, line: "row" | "column"): Promise<void>;
  /** Inserts whole rows under the area's, and fills them with copies of it: its cells, formats, merged cells and heights. */
  repeatRows(area: Area, copies: number): Promise<void>;
  style(styles: readonly (readonly [Area, Style])[]): Promise<void>;
  /** Adds conditional formats. */
  readonly highlight?: (area: Area, highlights: readonly Highlight[]) => Promise<void>;
  readonly addChart?: (at: Position, chart: ScatterChart) => Promise<void>;
  /** Makes one of the host's own tables of an area, whose first row holds the headings. */
  readonly addTable?: (area: Area) => Promise<void>;
  readonly printsOnOnePage?: (sheet: string) => Promise<boolean>;

  addPicture(at: Position, picture: Picture): Promise<void>;
  /** The sheet's pictures, the user's too. */
  pictures(sheet: string): Promise<NamedBox[]>;
  /** Each picture of this name gives way to the new one, which takes its corner and width, and its name unless it has one. False if there is none. */
  replacePicture(sheet: string, name: string, picture: Picture): Promise<boolean>;
  /** Deletes each picture of this name, if there is any. */
  deletePicture(sheet: string, name: string): Promise<void>;
  /** Copies each picture of this name to the same place on another sheet, under a new name. */
  copyPicture(sheet: string, name: string, toSheet: string, newName: string): Promise<void>;
  box(area: Area): Promise<Box>;
  /** Where the sheet's pictures, shapes and charts lie. */
  drawingBoxes(sheet: string): Promise<Box[]>;
  /** The size in points of the cell or, if it is merged, of its merged area. In Excel on Windows, asking empties Undo. */
  cellSize(at: Position): Promise<{ readonly width: number; readonly height: number }>;

  sheetNames(): Promise<string[]>;
  usedArea(sheet: string): Promise<Area | null>;
  /** Adds a last sheet, without showing it. Gives the name that the sheet got: the wanted one, made legal and unique. */
  addSheet(wantedName: string, options?: SheetOptions): Promise<string>;
  /** As `addSheet`, with the cells, formatting and pictures of another. */
  copySheet(sheet: string, wantedName: string): Promise<string>;
  /**
   * Empties a sheet's cells and clears their formats, or makes both those of a template. It stays the same sheet, so its name, its
   * place, its anchors and the formulas that refer to it hold. So do its pictures, charts, column widths and row heights.
   */
  renewSheet(sheet: string, template?: string): Promise<void>;
  /** Gives the name that the sheet got, as `addSheet` does. */
  renameSheet(sheet: string, wantedName: string): Promise<string>;
  deleteSheet(sheet: string): Promise<void>;

  /**
   * Anchors an area unseen, and gives an id to keep in a setting. The anchor travels with the file, and follows the cells as a
   * formula's reference does: through inserts, deletes and a new name for the sheet, but not through a sort.
   */
  addAnchor(area: Area): Promise<string>;
  /** Where an anchor is now. Null if its cells or its sheet were deleted, or the id is unknown. */
  anchoredArea(id: string): Promise<Area | null>;
  removeAnchor(id: string): Promise<void>;

  /** Settings travel with the file, so what comes back may be anything. */
  loadSetting(key: string): Promise<unknown>;
  saveSetting(key: string, value: unknown): Promise<void>;

  theme(): Theme;
}
