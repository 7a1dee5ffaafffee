import { Button, Select } from "@fluentui/react-components";
import { ArrowUndo16Regular, Delete16Regular, ZoomIn16Regular, ZoomOut16Regular } from "@fluentui/react-icons";
import { type ReactElement, useDeferredValue, useMemo, useRef, useState } from "react";
import { attempt, Refusal } from "../../../../src/spectrum/refusal.ts";
import type { ChartMarks, Pixel } from "../../../../src/trace/marks.ts";
import { doubtsAboutAxes } from "../../../../src/trace/suggest.ts";
import { type Trace, traceSpectrum } from "../../../../src/trace/trace.ts";
import { Columns, Hint, Notice, Row, Stack } from "../../../ui/layout.tsx";
import { counted } from "../../../message.ts";
import { Parts } from "../../../ui/parts.tsx";
import type { ImportedLamp } from "../../../work/read-files.ts";
import { agreementsOf } from "./agreement.ts";
import { PhotonsQuestion, Wavelengths } from "./axes.tsx";
import { Board } from "./board.tsx";
import { type Draft, draftFrom, marksOf, ticksOf, withPoints } from "./draft.ts";
import type { OpenPicture } from "./open-picture.ts";
import { CurveFields, Numbers, type Typed } from "./result.tsx";

const TOOLS = {
  Curve: "Click the curve, or the top of the coloured area, where it stands clear of others.",
  Guide: "Click on the curve wherever the trace has left it.",
  Mask: "Drag a box over a legend, or anything else that misleads the trace.",
};
type Tool = keyof typeof TOOLS;

const TO_CALIBRATE = "Drag A and B to two labelled ticks and type their wavelengths. Drag 0 to where the power is zero.";
const TO_CHECK = "Check that the pink trace lies on the curve and the blue scale fits. Click another curve to trace it too.";
const MOST_ZOOM = 8;

interface Props {
  readonly picture: OpenPicture;
  readonly busy: boolean;
  readonly add: (lamps: readonly ImportedLamp[]) => void;
  readonly close: () => void;
}

/** The trace of each curve by its id, once both wavelengths are given. */
function tracesOf({ pixels, suggestion }: OpenPicture, draft: Draft): Map<number, Trace | Refusal> {
  function traceOf(marks: ChartMarks): Trace {
    const trace = traceSpectrum(pixels, marks);
    return { ...trace, notes: [...doubtsAboutAxes(suggestion, marks.ticks), ...trace.notes] };
  }
  const traces = new Map<number, Trace | Refusal>();
  for (const curve of draft.curves) {
    const marks = marksOf(draft, curve);
    if (marks)
      traces.set(
        curve.id,
        attempt(() => traceOf(marks)),
      );
  }
  return traces;
}

const toolButton = (label: string, icon: ReactElement, onClick: () => void, isOn: boolean): ReactElement => (
  <Button appearance="subtle" size="small" aria-label={label} title={label} {...{ icon, onClick }} disabledFocusable={!isOn} />
);

/** From an open picture to its lamps. */
export function Tracing({ picture, busy, add, close }: Props): ReactElement {
  const [history, setHistory] = useState(() => [draftFrom(picture.suggestion)]);
  const draft = history[history.length - 1];
  const change = (next: Draft): void => setHistory((earlier) => [...earlier, next]);
  const [tool, setTool] = useState<Tool>("Curve");
  const [zoom, setZoom] = useState(1);
  const [chosen, choose] = useState<number>();
  const [typed, setTyped] = useState<Readonly<Record<number, Typed>>>({});
  const lastId = useRef(0);

  const settled = useDeferredValue(draft);
  const traces = useMemo(() => tracesOf(picture, settled), [picture, settled]);
  const sound = [...traces].flatMap(([id, trace]) => (trace instanceof Refusal ? [] : { id, ...trace }));
  const current = (draft.curves.find(({ id }) => id === chosen) ?? draft.curves.at(-1))?.id;
  const trace = current === undefined ? undefined : traces.get(current);

  const stem = picture.name.replace(/\.\w+$/, "");
  const usualName = (id: number): string =>
    draft.curves.length > 1 ? `${stem} ${draft.curves.findIndex((curve) => curve.id === id) + 1}` : stem;
  const nameOf = (id: number): string => typed[id]?.name?.trim() || usualName(id);

  function click(at: Pixel, reach: number): void {
    if (tool === "Guide" && current !== undefined) return change(withPoints(draft, current, (points) => [...points, at]));
    const hit = sound.find(({ course }) => course.some(({ x, y }) => Math.hypot(x - at.x, y - at.y) <= reach));
    if (hit) return choose(hit.id);
    // A click that found nothing is replaced by the next.
    const kept = draft.curves.filter(({ id }) => !(traces.get(id) instanceof Refusal));
    change({ ...draft, curves: [...kept, { id: ++lastId.current, points: [at] }] });
    choose(lastId.current);
  }

  function lampOf({ id, spectrum, notes }: (typeof sound)[number]): ImportedLamp {
    const checks = agreementsOf(spectrum, typed[id] ?? {}).map(({ text }) => text);
    const converted = settled.photons ? ["The chart's photons were converted to energy."] : [];
    const said = [...converted, ...notes, ...checks];
    return {
      name: nameOf(id),
      spectrum,
      notes: said,
      file: picture.name,
      key: String(id),
      column: "",
      printed: {},
      details: {},
      headerRows: {},
    };
  }

  let hint: string = TOOLS[tool];
  if (tool === "Curve" && !ticksOf(draft)) hint = TO_CALIBRATE;
  else if (tool === "Curve" && sound.length) hint = TO_CHECK;
  return (
    <Columns>
      <Stack tight>
        <div style={{ display: "flex", alignItems: "center" }}>
          <div style={{ flexGrow: 1 }}>
            <Parts label="What a click does" parts={Object.keys(TOOLS) as Tool[]} part={tool} onChange={setTool} />
          </div>
          {toolButton("Undo", <ArrowUndo16Regular />, () => setHistory(history.slice(0, -1)), history.length > 1)}
          {toolButton("Zoom out", <ZoomOut16Regular />, () => setZoom(zoom / 2), zoom > 1)}
          {toolButton("Zoom in", <ZoomIn16Regular />, () => setZoom(zoom * 2), zoom < MOST_ZOOM)}
        </div>
        <Board {...{ picture, draft, current, zoom, change, click }} courses={sound} isMasking={tool === "Mask"} />
        <Hint>{hint}</Hint>
        <Wavelengths draft={draft} change={change} />
      </Stack>
      <Stack tight>
        {current !== undefined && draft.curves.length > 1 && (
          <Row>
            <Select
              aria-label="Curve"
              style={{ flex: "1 1 0", minWidth: 0 }}
              value={current}
              onChange={(_, { value }) => choose(Number(value))}
            >
              {draft.curves.map(({ id }) => (
                <option key={id} value={id}>
                  {nameOf(id)}
                  {sound.some((one) => one.id === id && !one.notes.length) ? "" : " (check it)"}
                </option>
              ))}
            </Select>
            {toolButton("Remove this curve", <Delete16Regular />, () => change(withPoints(draft, current, () => [])), true)}
          </Row>
        )}
        {trace instanceof Refusal ? <Notice intent="warning">{trace.message}</Notice> : trace && <Numbers trace={trace} />}
        <PhotonsQuestion draft={draft} change={change} />
        {current !== undefined && trace && !(trace instanceof Refusal) && (
          <CurveFields
            trace={trace}
            typed={typed[current] ?? {}}
            usualName={usualName(current)}
            change={(next) => setTyped({ ...typed, [current]: next })}
          />
        )}
        <Row>
          <Button appearance="primary" disabledFocusable={busy || !sound.length} onClick={() => add(sound.map(lampOf))}>
            Add {counted(Math.max(sound.length, 1), "lamp")} to a new sheet
          </Button>
          <Button disabledFocusable={busy} onClick={close} style={{ minWidth: 0 }}>
            Close
          </Button>
        </Row>
      </Stack>
    </Columns>
  );
}
