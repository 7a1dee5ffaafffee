// Values by wavelength in XML or JSON. Records become grids for the finder; lists meet their wavelengths on the way up.
import { checkCount, checkDepth } from "../cells/capacity.ts";
import type { Cell, Fact } from "../cells/cell.ts";
import { numberIn, parseNumber } from "../cells/number-text.ts";
import { Table } from "../cells/table.ts";
import { MAX_SAMPLES } from "../spectrum/grid.ts";
import { CONVINCING_COUNT } from "./evidence.ts";
import { metadataFrom } from "./catalogue/metadata.ts";
import { isGeneric } from "./catalogue/headings.ts";
import { wavelengthInLabel } from "./catalogue/wavelengths.ts";
import { findSeries, type FindOptions } from "./find.ts";
import { impliedFor, type List, listInText, namesWavelengths, pair, pairsInText } from "./lists.ts";
import type { Series } from "./series.ts";

type Leaf = string | number | null;

/** An element or object that is still open. */
interface Branch {
  readonly name: string;
  readonly leaves: Map<string, Leaf[]>;
  /** Its children that held only leaves, as rows of a table for each name. */
  readonly records: Map<string, { keys: Map<string, number>; table: Table }>;
  readonly facts: Fact[];
  readonly lists: List[];
  readonly series: Series[];
}

const MAX_FACTS = 300;
const MAX_KEYS = 20_000;
const MAX_RECORD_KINDS = 100;
/** Keys that hold a measurement's coordinates or bookkeeping, not its values. */
const NOT_VALUES = /^(h|id|i|n|idx|time(stamp)?s?)$/i;

/** What serialisers call the items of any list. */
const ITEM = /^(double|float|single|decimal|int|number|item|element)$/i;

const wavelengthOfKey = (key: string): number =>
  /\d{3}/.test(key) ? parseNumber(key) || (wavelengthInLabel(key)?.nm ?? NaN) : NaN;

/** Rows of two numbers or more, as in a CSV file that was put into a string. */
const holdsATable = (text: string): boolean =>
  text.split("\n", 200).filter((line) => /^\s*"?\d[\d.]*\D{1,6}\d/.test(line.slice(0, 40).replace(/(\d)\.(\d)/g, "$1$2")))
    .length >= CONVINCING_COUNT;

/** Data frames write a list as an object with the keys 0, 1, 2, … */
function listOfNumberedKeys(leaves: Branch["leaves"]): Leaf[] | undefined {
  if (leaves.size < CONVINCING_COUNT) return undefined;
  const items = Array.from({ length: leaves.size }, (_, i) => leaves.get(String(leaves.has("0") ? i : i + 1))?.[0]);
  return items.every((item) => item !== undefined) ? items : undefined;
}

/** A smaller number as a key is an index. */
const LEAST_KEY_NM = 100;
const FEWEST_RECORDS = 5;

/** Finds spectra in XML or JSON as it is parsed, so that no tree of a large file is ever built. */
export class TreeReader {
  private readonly open: Branch[] = [];
  private listed = 0;

  /** `inText` finds the series in a text that is a whole table. */
  constructor(
    private readonly inText: (text: string) => Series[],
    private readonly given?: FindOptions["range"],
  ) {
    this.enter("");
  }

  private get top(): Branch {
    return this.open[this.open.length - 1];
  }

  /** Items of a JSON array have no name. */
  enter(name: string): void {
    checkDepth(this.open.length);
    this.open.push({ name, leaves: new Map(), records: new Map(), facts: [], lists: [], series: [] });
  }

  leaf(name: string, value: Leaf): void {
    const { leaves, lists } = this.top;
    const pairs = typeof value === "string" && pairsInText(value);
    if (pairs) return void lists.push(this.list("wavelength", pairs[0]), this.list("", pairs[1]));
    const inText = typeof value === "string" && holdsATable(value) ? this.inText(value) : [];
    if (inText.length) return void inText.forEach((one) => this.top.series.push({ ...one, extent: undefined }));
    const list = typeof value === "string" && listInText(value);
    if (list) return void lists.push(this.list(name === "value" ? this.top.name : name, list));
    const known = leaves.get(name);
    if (known && known.length <= MAX_SAMPLES) known.push(value);
    else if (!known && leaves.size < MAX_KEYS) leaves.set(name, [value]);
  }

  leave(): void {
    const branch = this.top;
    this.open.pop();
    const parent = this.top;
    const isFlat = !branch.records.size && !branch.series.length && !branch.lists.length;
    const items = isFlat && listOfNumberedKeys(branch.leaves);
    if (items) {
      branch.leaves.clear();
      branch.leaves.set("", items);
    }
    if (isFlat && branch.leaves.size === 1) {
      const [[key, values]] = branch.leaves;
      const label = key || branch.name;
      if (values.length === 1 && wavelengthOfKey(label) > LEAST_KEY_NM) return this.leaf(label, values[0]);
      if (values.length === 2 && /range$/i.test(label)) return this.leaf(label, `${values.join("-")} nm`);
    }
    if (isFlat && branch.leaves.size) this.addRecord(parent, branch);
    else this.passOnPoint(parent, branch);
    const facts = this.finish(branch, branch.name || parent.name);
    if (!branch.series.length && !branch.lists.length) {
      for (const fact of facts) if (parent.facts.length < MAX_FACTS) parent.facts.push(fact);
      return;
    }
    const metadata = metadataFrom(facts);
    const title =
      /^(emitter)?spectr|^(data|measurements?|results?)/i.test(branch.name) || isGeneric(branch.name) ? undefined : branch.name;
    const level = { ...metadata, title: metadata.title ?? title };
    for (const one of branch.series) checkCount(parent.series.push({ ...one, metadata: [...one.metadata, level] }), "lamps");
    for (const list of branch.lists) {
      const name = namesWavelengths(branch.name) && isGeneric(list.name) ? branch.name : list.name;
      checkCount(parent.lists.push({ ...list, name, metadata: [...list.metadata, level] }), "lamps");
    }
  }

  end(): Series[] {
    const { series, lists } = this.top;
    return series.length ? series : impliedFor(lists, this.given);
  }

  private list(name: string, numbers: readonly number[]): List {
    this.listed += numbers.length;
    checkCount(this.listed, "cells");
    return { name, numbers: Float64Array.from(numbers), metadata: [] };
  }

  private addRecord({ records }: Branch, { name, leaves }: Pick<Branch, "name" | "leaves">): void {
    const kind = records.get(name) ?? { keys: new Map<string, number>(), table: new Table() };
    if (records.size < MAX_RECORD_KINDS) records.set(name, kind);
    const [[firstKey, items]] = leaves;
    if (leaves.size === 1 && (firstKey === "" || items.length > 1)) return kind.table.add(items);
    const row: Cell[] = [];
    for (const [key, [value]] of leaves) {
      if (NOT_VALUES.test(key) || /\d{3}/.test(key)) continue;
      if (!kind.keys.has(key) && kind.keys.size < MAX_FACTS) kind.keys.set(key, kind.keys.size);
      const column = kind.keys.get(key);
      if (column !== undefined)
        row[column] = typeof value === "string" && !Number.isNaN(parseNumber(value)) ? parseNumber(value) : value;
    }
    kind.table.add(row);
  }

  /** WebPlotDigitizer keeps each point in a record of its own, as a pair beside the point's place in the picture. */
  private passOnPoint(parent: Branch, { name, records }: Branch): void {
    if (name || records.size !== 1) return;
    const [[key, { keys, table }]] = records;
    if (keys.size || table.height !== 1 || table.width !== 2) return;
    const [, rows] = table.views();
    const leaves = new Map(["x", "y"].map((axis, i) => [axis, [numberIn(rows.at(0, i))]]));
    this.addRecord(parent, { name: key, leaves });
  }

  /** Turns what a branch holds into series and lists. Returns its facts. */
  private finish(branch: Branch, name: string): Fact[] {
    const { leaves, records, lists, series } = branch;
    for (const { keys, table } of records.values()) {
      if (table.height < FEWEST_RECORDS && table.width < CONVINCING_COUNT) continue;
      const found = findSeries(
        table.views(keys.size ? [...keys.keys()].map((key) => (namesWavelengths(key) ? "Wavelength" : key)) : undefined),
        { onlyListed: true },
      );
      // Rows that were a table of their own are not lists as well.
      if (found.length && !keys.size) lists.length = 0;
      for (const one of found) series.push({ ...one, extent: undefined });
    }
    const inherited = new Set(lists.filter(({ metadata }) => metadata.length > 1));
    const keyed = [...leaves].filter(([key]) => wavelengthOfKey(key) > LEAST_KEY_NM);
    if (keyed.length >= CONVINCING_COUNT)
      lists.push(
        this.list(
          "wavelength",
          keyed.map(([key]) => wavelengthOfKey(key)),
        ),
        this.list(
          /spec|^data/i.test(name) ? "" : name,
          keyed.map(([, [value]]) => numberIn(value)),
        ),
      );
    const facts: Fact[] = [];
    for (const [key, values] of leaves) {
      if (
        values.length >= CONVINCING_COUNT &&
        values.filter((value) => Number.isFinite(numberIn(value))).length > values.length / 2
      )
        lists.push(
          this.list(
            !key || ITEM.test(key) ? name : key,
            values.map((value) => numberIn(value)),
          ),
        );
      else if (values[0] !== null && facts.length < MAX_FACTS) facts.push([key, values[0]]);
    }
    if (lists.length > 1)
      for (const list of pair(lists.splice(0), (list) => !inherited.has(list), series, NOT_VALUES)) lists.push(list);

    // <parameter name="CCT">3318</parameter> is one fact.
    const label = leaves.get("name") ?? leaves.get("Name") ?? leaves.get("key");
    const value = leaves.get("value") ?? leaves.get("Data");
    if (label && value && !lists.length && !series.length) return [[String(label[0]), value[0] ?? ""]];
    return [...facts.map(([key, text]): Fact => [key === "value" ? name : key, text]), ...branch.facts];
  }
}
