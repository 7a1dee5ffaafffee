import { useCallback, useMemo, useState } from "react";
import { membersOf, oneOf, type Setting } from "../state/setting.ts";
import { useSetting } from "../state/use-setting.ts";
import { type Heading, headingOf, TABS, type ViewName, viewsUnder } from "../components/view-props.ts";
import type { Workbook } from "../workbook.ts";

/** Help and Add lamps are not remembered, so the pane never opens on them. */
const REMEMBERED = TABS.flatMap(viewsUnder);

const OPEN_TAB: Setting<{ readonly view: ViewName }> = {
  key: "spectrasheet.openTab",
  version: 1,
  isLocal: true,
  repair: (data) => ({ view: oneOf(membersOf(data).view, REMEMBERED, "Lamp") }),
};

interface OpenView {
  readonly view: ViewName;
  /** Every view that has been in front, in the order of their first visits. */
  readonly opened: readonly ViewName[];
  readonly show: (view: ViewName) => void;
  /** Shows the view that was last open under it. */
  readonly showHeading: (heading: Heading) => void;
}

export function useOpenView(workbook: Workbook): OpenView {
  const { value: saved, update } = useSetting(workbook, OPEN_TAB);
  const [chosen, choose] = useState<ViewName>();
  const view = chosen ?? saved.view;
  const [latestFirst, setLatestFirst] = useState([view]);
  const [opened, setOpened] = useState([view]);
  if (latestFirst[0] !== view) setLatestFirst([view, ...latestFirst.filter((other) => other !== view)]);
  if (!opened.includes(view)) setOpened([...opened, view]);

  const show = useCallback(
    (next: ViewName) => {
      choose(next);
      if (REMEMBERED.includes(next)) update(() => ({ view: next }));
    },
    [update],
  );
  return useMemo(() => {
    const lastUnder = (heading: Heading): ViewName =>
      latestFirst.find((name) => headingOf(name) === heading) ?? viewsUnder(heading)[0];
    return { view, opened, show, showHeading: (heading) => show(lastUnder(heading)) };
  }, [view, opened, latestFirst, show]);
}
