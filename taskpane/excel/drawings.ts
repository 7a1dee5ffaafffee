import { cellAt } from "../address.ts";
import { pngDataUrl } from "../host/browser.ts";
import type { Host } from "../host/host.ts";
import type { Pictures } from "../host/pictures.ts";
import { CELLS_IN_A_PIECE } from "../host/pieces.ts";
import type { Box, ChartAxis, Position, ScatterChart } from "../workbook.ts";
import { rangeOf, sheetOf } from "./ranges.ts";
import { ask, change } from "./requests.ts";

const BOX = ["left", "top", "width", "height"];

const boxOf = ({ left, top, width, height }: Box): Box => ({ left, top, width, height });

function setAxis(axis: Excel.ChartAxis, { title, minimum, maximum }: ChartAxis): void {
  axis.title.text = title;
  if (minimum !== undefined) axis.minimum = minimum;
  if (maximum !== undefined) axis.maximum = maximum;
}

function drawChart(
  context: Excel.RequestContext,
  at: Position,
  { title, width, height, lines, x, y, series }: ScatterChart,
): void {
  // A chart cannot start empty. One line of cells makes one series, which is then set like the others.
  const source = rangeOf(context, series[0].y);
  const by = series[0].y.rows === 1 ? "Rows" : "Columns";
  const chart = sheetOf(context, at.sheet).charts.add(lines ? "XYScatterLinesNoMarkers" : "XYScatter", source, by);
  series.forEach((wanted, i) => {
    const drawn = i === 0 ? chart.series.getItemAt(0) : chart.series.add();
    drawn.name = wanted.name;
    drawn.setValues(rangeOf(context, wanted.y));
    drawn.setXAxisValues(rangeOf(context, wanted.x));
  });
  chart.title.text = title;
  chart.legend.visible = series.length > 1;
  setAxis(chart.axes.categoryAxis, x);
  setAxis(chart.axes.valueAxis, y);
  chart.setPosition(rangeOf(context, cellAt(at)));
  chart.width = width;
  chart.height = height;
}

export const drawings: Pictures & Pick<Host, "drawingBoxes" | "addChart"> = {
  box: (area) =>
    ask(area.sheet, (context) => {
      const range = rangeOf(context, area).load(BOX);
      return () => boxOf(range);
    }),

  drawingBoxes: (sheet) =>
    ask(sheet, (context) => {
      const { shapes, charts } = sheetOf(context, sheet);
      shapes.load(BOX);
      charts.load(BOX);
      return () => [...shapes.items, ...charts.items].map(boxOf);
    }),

  listPictures: (sheet) =>
    ask(sheet, (context) => {
      const shapes = sheetOf(context, sheet).shapes.load(["id", "name", "type", ...BOX]);
      return () =>
        shapes.items.filter(({ type }) => type === "Image").map((shape) => ({ id: shape.id, name: shape.name, ...boxOf(shape) }));
    }),

  async placePicture(sheet, box, { png, altText, name }, replacedId) {
    const dataUrl = await pngDataUrl(png);
    const place = (context: Excel.RequestContext): void => {
      const { shapes } = sheetOf(context, sheet);
      const shape = shapes.addImage(dataUrl.slice(dataUrl.indexOf(",") + 1));
      shape.lockAspectRatio = false;
      shape.set({ ...box, altTextDescription: altText, placement: "OneCell" });
      shape.lockAspectRatio = true;
      if (replacedId !== undefined) shapes.getItem(replacedId).delete();
      if (name !== undefined) shape.name = name;
    };
    // It is sent in a request of its own, since Excel on the web refuses a picture now and then, and nothing else should fail with it.
    await change(sheet, place, CELLS_IN_A_PIECE);
  },

  removePicture: (sheet, id) => change(sheet, (context) => sheetOf(context, sheet).shapes.getItem(id).delete()),

  duplicatePicture: (sheet, id, toSheet, name) =>
    change(toSheet, (context) => (sheetOf(context, sheet).shapes.getItem(id).copyTo(toSheet).name = name)),

  addChart: (at, chart) => change(at.sheet, (context) => drawChart(context, at, chart)),
};
