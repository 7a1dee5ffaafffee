import { makeStyles, Spinner, tokens } from "@fluentui/react-components";
import { lazy, memo, type ReactElement, Suspense, useMemo, useState } from "react";
import { InFront } from "../ui/action.tsx";
import { VIEWS } from "./views.ts";
import type { ViewName, ViewProps } from "../components/view-props.ts";
import { Boundary } from "./boundary.tsx";

const useStyles = makeStyles({
  frame: {
    position: "relative",
    height: "100%",
    overflowX: "hidden",
    overflowY: "auto",
    scrollbarWidth: "thin",
    scrollbarGutter: "stable",
  },
  content: { maxWidth: "1100px", margin: "0 auto", padding: `${tokens.spacingVerticalS} 12px ${tokens.spacingVerticalXXL}` },
  spinner: { marginTop: "64px" },
});

interface Props {
  readonly view: ViewName;
  readonly inFront: boolean;
  readonly props: ViewProps;
}

/** Loads a view and keeps it, so that its state outlives a visit to another. Behind, it is not drawn again. */
export const ViewFrame = memo(
  function ViewFrame({ view, inFront, props }: Props): ReactElement {
    const styles = useStyles();
    const [Content, setContent] = useState(() => lazy(VIEWS[view]));
    const { lamps, current } = props;
    const attempt = useMemo(() => [Content, lamps, current], [Content, lamps, current]);
    return (
      <div role="tabpanel" aria-label={view} tabIndex={0} hidden={!inFront} className={styles.frame}>
        <div className={styles.content}>
          <Boundary attempt={attempt} retry={() => setContent(lazy(VIEWS[view]))}>
            <Suspense fallback={<Spinner className={styles.spinner} delay={200} size="small" label="Loading…" />}>
              <InFront.Provider value={inFront}>
                <Content {...props} />
              </InFront.Provider>
            </Suspense>
          </Boundary>
        </div>
      </div>
    );
  },
  (before, now) => before.inFront === now.inFront && (!now.inFront || before.props === now.props),
);
