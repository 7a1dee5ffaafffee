import { Link } from "@fluentui/react-components";
import { type ReactElement, useEffect, useState } from "react";
import type { Specification } from "../../../src/measures/specifications.ts";
import { followCells } from "../../host/loop.ts";
import { useSetting } from "../../state/use-setting.ts";
import { ActionStatus, useAction } from "../../ui/action.tsx";
import { Notice } from "../../ui/layout.tsx";
import type { Workbook } from "../../workbook.ts";
import { type Differing, differingLimits, updateLimits, WRITTEN_LIMITS } from "./written-limits.ts";

interface Props {
  readonly workbook: Workbook;
  readonly specifications: readonly Specification[];
}

/** Names each sheet of verdicts that judges by other limits than the pane does under the same name. */
export function DifferingLimits({ workbook, specifications }: Props): ReactElement {
  const { value: written, update } = useSetting(workbook, WRITTEN_LIMITS);
  const [differing, setDiffering] = useState<readonly Differing[]>([]);
  const action = useAction();
  useEffect(() => {
    if (!written.length) return undefined;
    return followCells(workbook, async (signal) => {
      const found = await differingLimits(workbook, written, specifications);
      if (!signal.aborted) setDiffering(found);
    }).stop;
  }, [workbook, written, specifications]);

  const renew = (one: Differing): Promise<void> =>
    action.run("Updating the limits", async () => {
      await updateLimits(workbook, one);
      return `The sheet "${one.range.sheet}" now judges by these limits.`;
    });
  const leave = ({ written: { mark } }: Differing): void => {
    update((now) => now.filter((other) => other.mark !== mark));
    workbook.removeAnchor(mark).catch(() => undefined);
  };
  return (
    <>
      {differing
        .filter((one) => written.includes(one.written))
        .map((one) => (
          <Notice key={one.written.mark} intent="warning">
            The sheet "{one.range.sheet}" judges by other limits under the name "{one.written.name}".{" "}
            {one.written.isLive ? (
              <Link inline onClick={() => renew(one)}>
                Update the sheet
              </Link>
            ) : (
              "Write the verdicts again"
            )}
            , or{" "}
            <Link inline onClick={() => leave(one)}>
              leave it
            </Link>
            .
          </Notice>
        ))}
      <ActionStatus action={action} />
    </>
  );
}
