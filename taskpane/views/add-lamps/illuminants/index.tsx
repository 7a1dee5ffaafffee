import { makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { ActionStatus, useAction } from "../../../ui/action.tsx";
import { Stack } from "../../../ui/layout.tsx";
import { Parts } from "../../../ui/parts.tsx";
import type { ViewProps } from "../../../components/view-props.ts";
import { CieList } from "./cie-list.tsx";
import { lightActions } from "../../../components/light-buttons.tsx";
import { ModelSlider } from "./model-slider.tsx";
import { type Model, MODELS } from "./models.ts";

type Page = "CIE tables" | Model;
const PAGES: readonly Page[] = ["CIE tables", "Planck", "Daylight"];

// The list is long, and the answer to a click must be in sight.
const useStyles = makeStyles({
  status: { position: "sticky", bottom: 0, zIndex: 2, backgroundColor: tokens.colorNeutralBackground1 },
});

export default function Illuminants(props: ViewProps): ReactElement {
  const styles = useStyles();
  const action = useAction();
  const [page, setPage] = useState<Page>("CIE tables");
  const [kelvins, setKelvins] = useState<Partial<Record<Model, number>>>({});
  const actions = lightActions(props, action);

  function turnTo(next: Page): void {
    setPage(next);
    action.clear();
  }

  return (
    <Stack tight>
      <Parts label="Kind of illuminant" parts={PAGES} part={page} onChange={turnTo} />
      <div hidden={page !== "CIE tables"}>
        <CieList actions={actions} />
      </div>
      {page !== "CIE tables" && (
        <ModelSlider
          key={page}
          model={page}
          kelvin={kelvins[page] ?? MODELS[page].start}
          setKelvin={(kelvin) => setKelvins({ ...kelvins, [page]: kelvin })}
          actions={actions}
        />
      )}
      <div className={styles.status}>
        <ActionStatus action={action} />
      </div>
    </Stack>
  );
}
