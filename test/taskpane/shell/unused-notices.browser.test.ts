import { expect, test } from "vitest";
import { openExcel } from "../../support/excel.ts";
import { lampTable } from "../../support/lamps.ts";
import { accessibilityFaults, openView } from "../../support/pane.ts";

test("a light level waits for Keep when its lamp is pasted over, and does not pass to a neighbour when it is deleted", async () => {
  const Lamps = lampTable(["FL2", "FL7", "FL11"].map((light) => ["Sample", light]));
  const { page, paste, remove, book } = await openExcel({ sheets: { Lamps }, select: "B:B", width: 320 });
  const view = await openView(page, "Numbers");
  await view.getByRole("textbox", { name: "Light level" }).fill("500");
  await view.getByRole("button", { name: "Scale", exact: true }).click();
  const scaled = view.getByRole("region", { name: "Light level" }).getByText("Scaled to 500 lx");
  await scaled.waitFor();
  await expect.poll(() => book.names.size).toBe(1);

  paste("A1", lampTable([["Sample", "A"]]));
  await page.getByText("Another spectrum has replaced Sample").waitFor();
  await scaled.waitFor({ state: "detached" });
  expect(await accessibilityFaults(page)).toEqual([]);
  await page.screenshot({ path: "test-output/pasted-over.png" });
  await page.getByRole("button", { name: "Keep", exact: true }).click();
  // A number moves up under the pointer, and its tooltip would cover the next notice.
  await page.mouse.move(0, 0);
  await scaled.waitFor();
  await expect.poll(() => book.names.size).toBe(1);

  remove("B:B");
  await page.getByText("Sample is gone. What you typed for it is not used: 500 lx.").waitFor();
  await scaled.waitFor({ state: "detached" });
  await page.getByRole("button", { name: "Clear", exact: true }).click();
  await page.getByText("Sample is gone").waitFor({ state: "detached" });
  await expect.poll(() => book.names.size).toBe(0);
});
