import { FluentProvider, makeStyles, typographyStyles } from "@fluentui/react-components";
import { type ReactElement, useCallback, useEffect, useMemo, useState, useSyncExternalStore } from "react";
import { readAgain } from "../host/loop.ts";
import { OutputBar } from "../outputs/bar.tsx";
import { followSelection, NOTHING_YET } from "../selection/follow.ts";
import type { SelectedLamp } from "../selection/lamp.ts";
import { usePins } from "../state/use-pins.ts";
import { useReports } from "../state/use-reports.ts";
import { useScales } from "../state/use-scales.ts";
import { Suggestions } from "../components/suggestions.tsx";
import { fluentTheme, ThemeContext } from "../ui/theme.ts";
import { headingOf, type ViewName, type ViewProps } from "../components/view-props.ts";
import type { Theme, Workbook } from "../workbook.ts";
import { FileDrop, isPicture } from "./file-drop.tsx";
import { AddLamps, Navigation, ViewsUnder } from "./navigation.tsx";
import { PassedOverButtons } from "./passed-over.tsx";
import { SelectionBar } from "./selection-bar.tsx";
import { UnusedNotices } from "./unused-notices.tsx";
import { useOpenView } from "./use-open-view.ts";
import { ViewFrame } from "./view-frame.tsx";

const useStyles = makeStyles({
  provider: { height: "100%" },
  pane: { display: "flex", flexDirection: "column", height: "100%", "& .fui-Field__label": typographyStyles.caption1 },
  main: { flexGrow: 1, minHeight: 0 },
  title: { position: "absolute", width: "1px", height: "1px", margin: 0, overflow: "hidden", clipPath: "inset(50%)" },
});

function useHostTheme(workbook: Workbook): Theme {
  const dark = useSyncExternalStore(workbook.onChange, () => workbook.theme().dark);
  const highContrast = useSyncExternalStore(workbook.onChange, () => workbook.theme().highContrast);
  return useMemo(() => ({ dark, highContrast }), [dark, highContrast]);
}

/** Files that were dropped wait here until their view has read them. */
function useDropped(
  show: ViewProps["show"],
  view: ViewName,
): { dropped: ViewProps["dropped"]; drop: (files: readonly File[]) => void } {
  const [files, setFiles] = useState<readonly File[]>([]);
  return useMemo(
    () => ({
      dropped: files.length ? { files, taken: () => setFiles((now) => now.filter((file) => !files.includes(file))) } : undefined,
      drop(more) {
        setFiles((now) => [...now, ...more]);
        show(view);
      },
    }),
    [files, show, view],
  );
}

export function Pane({ workbook }: { readonly workbook: Workbook }): ReactElement {
  const styles = useStyles();
  const theme = useHostTheme(workbook);
  const [followed, setFollowed] = useState(NOTHING_YET);
  useEffect(() => followSelection(workbook, setFollowed), [workbook]);

  const { view, opened, show, showHeading } = useOpenView(workbook);
  const heading = headingOf(view);

  const { dropped, drop } = useDropped(show, "Import");
  const { dropped: droppedPictures, drop: dropPictures } = useDropped(show, "From a picture");

  const scales = useScales(workbook);
  const pins = usePins(workbook, scales);
  const reports = useReports(workbook);
  const lamps = useMemo(() => scales.apply(followed.lamps), [scales, followed.lamps]);
  const spectra = useMemo(() => (followed.surfaces ? [...lamps, ...followed.surfaces] : lamps), [lamps, followed.surfaces]);
  const [currentKey, setCurrentKey] = useState<string>();
  const current: SelectedLamp | undefined = lamps.find(({ key }) => key === currentKey) ?? lamps[0];
  const setCurrent = useCallback((lamp: SelectedLamp) => setCurrentKey(lamp.key), []);
  const props = useMemo((): ViewProps => {
    const lights = { added: pins.lights, addToComparison: pins.addLight, removeFromComparison: pins.removeLight };
    return { workbook, lamps, spectra, current, setCurrent, pins, ...lights, scales, dropped, droppedPictures, reports, show };
  }, [workbook, lamps, spectra, current, setCurrent, pins, scales, dropped, droppedPictures, reports, show]);

  return (
    <FluentProvider theme={fluentTheme(theme)} className={styles.provider} applyStylesToPortals={false}>
      <ThemeContext.Provider value={theme}>
        <FileDrop take={(files) => (files.every(isPicture) ? dropPictures(files) : drop(files))}>
          <div className={styles.pane} style={{ colorScheme: theme.dark ? "dark" : "light" }}>
            <header>
              <h1 className={styles.title}>Spectrasheet</h1>
              <Navigation heading={heading} show={showHeading} />
              <SelectionBar
                followed={followed}
                refresh={() => readAgain(workbook)}
                passedOver={
                  followed.passedOver?.length ? (
                    <PassedOverButtons workbook={workbook} columns={followed.passedOver} />
                  ) : undefined
                }
                suggestion={followed.fault && <Suggestions workbook={workbook} show={show} of={followed.fault} />}
              >
                <AddLamps heading={heading} show={showHeading} />
              </SelectionBar>
              <UnusedNotices workbook={workbook} />
              <OutputBar
                workbook={workbook}
                fieldsOf={reports.fieldsOf}
                logo={reports.logo}
                language={reports.language}
                scaled={scales.apply}
              />
              <ViewsUnder view={view} show={show} siteRoot={workbook.siteRoot} />
            </header>
            <main className={styles.main}>
              {opened.map((name) => (
                <ViewFrame key={name} view={name} inFront={name === view} props={props} />
              ))}
            </main>
          </div>
        </FileDrop>
      </ThemeContext.Provider>
    </FluentProvider>
  );
}
