import { expect, test } from "vitest";
import { MIXER, savedWeights, setWeights, withChannels } from "../../../../../taskpane/state/mixer.ts";
import { SURFACE } from "../../../../../taskpane/views/design/surface/saved.ts";
import { openRefs } from "../../../../support/lamp-refs.ts";
import { memoryWorkbook } from "../../../../support/memory-workbook.ts";
import { lampTable } from "../../../write/lamps.ts";
import { CHANNELS } from "./channels.ts";

const { Blue, Green, Amber, Red } = CHANNELS;

async function mixed() {
  const user = memoryWorkbook({
    sheets: { Lamps: lampTable({ Blue, Green, Red, Amber }), Whites: lampTable({ Warm: "LED-B1", Cool: "LED-B5" }) },
  });
  const pane = await openRefs(user, [MIXER]);
  async function mix(address: string) {
    const refs = (await pane.lamps(address)).map(pane.of(MIXER).refTo);
    pane.of(MIXER).update((now) => withChannels(now, refs));
    await pane.settle();
  }
  await mix("Lamps!B:D");
  setWeights(pane.of(MIXER), [0.1, 0.2, 0.3]);
  await pane.settle();
  function weights() {
    const mixer = pane.of(MIXER);
    return Object.fromEntries(mixer.value.channels.map((ref, i) => [mixer.lampOf(ref)?.name, savedWeights(mixer)?.[i]]));
  }
  return { ...user, pane, mix, weights };
}

test("channels keep their weights through a new name for the sheet, an edit, a sort and a reload", async () => {
  const { pane, rename, paste, type, weights } = await mixed();
  await pane.reload(() => {
    rename("Lamps", "LEDs");
    paste("LEDs!A1", lampTable({ Amber, Red, Royal: Blue, Green }));
    type("LEDs!D16", 0.5);
  });
  expect(weights()).toEqual({ Royal: 0.1, Green: 0.2, Red: 0.3 });
});

test("channels get their weights back when they are mixed again, and one that joins them starts dark", async () => {
  const { mix, weights } = await mixed();
  await mix("Whites!B:C");
  expect(weights()).toEqual({ Warm: undefined, Cool: undefined });
  await mix("Lamps!B:E");
  expect(weights()).toEqual({ Blue: 0.1, Green: 0.2, Red: 0.3, Amber: 0 });
});

test("what is sound in damaged settings is kept", () => {
  const mixer = MIXER.repair({ cct: 3000, duv: 7, goal: "Beauty", step: -1, to: 5000, weights: [null, { weight: 0.5 }] });
  expect(mixer).toEqual({
    cct: 3000,
    duv: "nearest",
    goal: "Rf",
    to: 5000,
    channels: [],
    weights: [],
    isLocked: false,
    limits: "",
  });
  expect(SURFACE.repair({ illuminants: ["FL11", "Moon", 3], set: "CES", cells: "B:B" })).toEqual({
    illuminants: ["FL11"],
    set: "CES",
    cells: [],
    lights: [],
    samples: [],
    reference: "",
  });
});
