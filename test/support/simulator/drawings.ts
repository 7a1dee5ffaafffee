// Excel's shapes, charts and conditional formats, as the host sees them.
import type { Area, ChartAxis } from "../../../taskpane/workbook.ts";
import { HostError, type Book } from "./book.ts";
import { parse } from "./formula.ts";
import type { PlacedPicture, Sheet } from "./sheet.ts";

const PNG_SIGNATURE = "89504e470d0a1a0a";

/** Write-only properties. */
export const setters = <T extends object>(object: T, set: Record<string, (value: any) => void>) =>
  Object.defineProperties(object, Object.fromEntries(Object.entries(set).map(([name, set]) => [name, { set }])));

export function shapes(book: Book, sheet: Sheet) {
  function shape(picture: PlacedPicture) {
    const aspect = picture.width / picture.height;
    const self = {
      class: "Shape",
      lockAspectRatio: true,
      placement: "TwoCell",
      delete: () => book.deletePicture(sheet.name, picture.id),
      copyTo: (toSheet: string): object => shapes(book, book.sheet(toSheet)).getItem(book.addPicture(toSheet, { ...picture }).id),
    };
    return setters(self, {
      name: (name) => Object.assign(picture, { name }),
      left: (left) => Object.assign(picture, { left }),
      top: (top) => Object.assign(picture, { top }),
      width: (width) => Object.assign(picture, { width }, self.lockAspectRatio && { height: width / aspect }),
      height: (height) => Object.assign(picture, { height }, self.lockAspectRatio && { width: height * aspect }),
      altTextDescription: (altText) => Object.assign(picture, { altText }),
    });
  }

  return {
    class: "ShapeCollection",
    get items() {
      return sheet.pictures.map((picture) => ({ class: "Shape", type: "Image", ...picture }));
    },
    getItem(id: string) {
      const picture = sheet.pictures.find((picture) => picture.id === id);
      if (!picture) throw new HostError("ItemNotFound", "The requested resource doesn't exist.");
      return shape(picture);
    },
    addImage(base64: string) {
      const png = Buffer.from(base64, "base64");
      if (png.toString("hex", 0, 8) !== PNG_SIGNATURE) throw new HostError("InvalidArgument", "The image is not a PNG.");
      const size = { width: png.readUInt32BE(16) * 0.75, height: png.readUInt32BE(20) * 0.75 };
      return shape(book.addPicture(sheet.name, { png: new Uint8Array(png), ...size, left: 0, top: 0, altText: "" }));
    },
  };
}

const assigning = (target: object, ...keys: string[]) =>
  Object.fromEntries(keys.map((key) => [key, (value: unknown) => Object.assign(target, { [key]: value })]));

const title = (type: string, target: object) => setters({ class: type }, { text: assigning(target, "title").title });

const axis = (target: ChartAxis) =>
  setters({ class: "ChartAxis", title: title("ChartAxisTitle", target) }, assigning(target, "minimum", "maximum"));

function chartSeries(target: object) {
  const from = (key: string) => (range: { area: Area }) => void Object.assign(target, { [key]: range.area });
  return setters({ class: "ChartSeries", setValues: from("y"), setXAxisValues: from("x") }, assigning(target, "name"));
}

export const charts = (book: Book, sheet: Sheet) => ({
  class: "ChartCollection",
  get items() {
    return sheet.charts.map(({ at, width, height }) => ({
      class: "Chart",
      ...sheet.box(sheet.cell(at.row, at.column)),
      width,
      height,
    }));
  },
  add(type: string, source: { area: Area }) {
    const chart: any = { lines: type.includes("Lines"), x: {}, y: {}, series: [{ y: source.area }] };
    book.unprotected(sheet.name).charts.push(chart);
    const self = {
      class: "Chart",
      title: title("ChartTitle", chart),
      legend: { class: "ChartLegend", visible: true },
      axes: { class: "ChartAxes", categoryAxis: axis(chart.x), valueAxis: axis(chart.y) },
      series: {
        class: "ChartSeriesCollection",
        getItemAt: (i: number) => chartSeries(chart.series[i]),
        add: () => chartSeries(chart.series[chart.series.push({}) - 1]),
      },
      setPosition: ({ area }: { area: Area }) => void (chart.at = area),
    };
    return setters(self, assigning(chart, "width", "height"));
  },
});

export const conditionalFormats = (book: Book, area: Area) => ({
  class: "ConditionalFormatCollection",
  clearAll: () => void (book.unprotected(area.sheet).highlights = []),
  add() {
    const highlight: any = {};
    book.unprotected(area.sheet).highlights.push([area, highlight]);
    const format = {
      class: "ConditionalRangeFormat",
      font: setters({ class: "ConditionalRangeFont" }, assigning(highlight, "color")),
      fill: setters({ class: "ConditionalRangeFill" }, { color: assigning(highlight, "fill").fill }),
    };
    const equals = ({ formula1 }: { formula1: string }) => (highlight.when = { equals: (parse(formula1) as any).rows[0][0] });
    return {
      class: "ConditionalFormat",
      cellValue: setters({ class: "CellValueConditionalFormat", format }, { rule: equals }),
      textComparison: setters(
        { class: "TextConditionalFormat", format },
        { rule: ({ text }) => (highlight.when = { startsWith: text }) },
      ),
    };
  },
});
