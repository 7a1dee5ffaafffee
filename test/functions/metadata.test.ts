import { expect, test } from "vitest";
import { metadata } from "../../functions/metadata.ts";

const built = (spare: boolean) => JSON.parse(JSON.stringify(metadata("https://example.com/", { spare })));
const [usual, spare] = [built(false), built(true)];

test("the two flags that crash Excel 2021 are never set together", () => {
  for (const each of [usual, spare])
    expect(Object.keys(each).filter((key) => key.startsWith("allow"))).toEqual(["allowErrorForDataTypeAny"]);
});

test("every argument takes anything, and none has a custom enum", () => {
  expect(JSON.stringify([usual, spare])).not.toMatch(/"enums"|customEnumId/);
  const parameters = usual.functions.flatMap((entry: any) => entry.parameters);
  expect(new Set(parameters.map(({ type }: any) => type))).toEqual(new Set(["any"]));
  expect(parameters.find(({ name }: any) => name === "specification").dimensionality).toBe("matrix");
});

test("the spare metadata has every function, but no TM30. name", () => {
  const ids = usual.functions.map(({ id }: any) => id);
  expect(spare.functions.map(({ id }: any) => id)).toEqual(ids.filter((id: string) => !id.startsWith("TM30.")));
});
