import { Accordion, AccordionHeader, AccordionItem, AccordionPanel, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { ViewProps } from "../../../components/view-props.ts";
import { Match } from "./match.tsx";
import type { PartProps } from "./part-props.ts";
import { Tolerances } from "./tolerances.tsx";
import { TradeOff } from "./trade-off.tsx";

const PARTS = { "Trade-off": TradeOff, Tolerances, "Match a spectrum": Match };

const useStyles = makeStyles({
  item: { borderTop: `${tokens.strokeWidthThin} solid ${tokens.colorNeutralStroke2}` },
  button: { padding: 0, minHeight: "32px" },
  panel: { margin: `0 0 ${tokens.spacingVerticalM}` },
});

/** Further questions about the mix. Each is one line until it is opened. */
export function FurtherParts(props: ViewProps & PartProps): ReactElement {
  const styles = useStyles();
  return (
    <Accordion multiple collapsible>
      {Object.entries(PARTS).map(([title, Part]) => (
        <AccordionItem key={title} value={title} className={styles.item}>
          <AccordionHeader as="h2" button={{ className: styles.button }}>
            {title}
          </AccordionHeader>
          {/* Opens at once, so that its button does not slide away from under a quick click. */}
          <AccordionPanel className={styles.panel} collapseMotion={null}>
            <Part {...props} />
          </AccordionPanel>
        </AccordionItem>
      ))}
    </Accordion>
  );
}
