// Joins a page that runs office.js to a Book: requests one way, events and custom function calls the other.
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import type { Page } from "playwright-core";
import { isError } from "../../../src/cells/cell.ts";
import { REQUIREMENT_SETS } from "./api-sets.ts";
import { ACTION, batchRunner, Unoffered, type Batch } from "./batch.ts";
import type { Book, BookEvent } from "./book.ts";
import type { Value } from "./formula.ts";
import { objectModel, type HostState } from "./object-model.ts";

const PAYLOAD_LIMIT = 5_000_000;
const QUEUE_LIMIT = 50;
const EVENT = 65536;
const EVENT_TYPES: Record<BookEvent, number> = {
  changed: 10,
  activated: 11,
  selection: 14,
  deleted: 15,
  calculated: 16,
  formatted: 18,
  sorted: 19,
  hidden: 22,
};
const VISIBILITY_EVENT = 65539;
const CUSTOM_FUNCTION = { category: 1, invoke: 1000, allowErrors: 4 };
const ERROR_CODES: Record<number, string> = { 1: "#N/A", 5: "#DIV/0!", 6: "#NUM!", 8: "#NULL!" };

const failure = (Code: string) => JSON.stringify({ Error: { Code, Message: "The request failed." } });

const toWire = (value: unknown): unknown =>
  Array.isArray(value) ? value.map(toWire) : isError(value as Value) ? { type: "CustomFunctionError", ...value! } : value;

function fromWire(ok: boolean, result: any, errorCode: number): Value[][] {
  if (!ok) return [[{ code: ERROR_CODES[errorCode] ?? "#VALUE!", message: result }]];
  const rows: any[][] = Array.isArray(result) ? result : [[result]];
  return rows.map((row) => row.map((value) => (isError(value) ? { code: value.code, message: (value as any).message } : value)));
}

export class Connection {
  readonly state: HostState = {
    editing: false,
    chartSelected: false,
    delay: () => 0,
    reads: [],
    requests: 0,
    mostQueued: 0,
    errorTexts: {},
    refusedResults: 0,
    subscriptions: new Set(),
  };
  private readonly answers = new Map<number, (rows: Value[][]) => void>();
  private calls = 0;
  private queued = 0;
  private outbox: unknown[] = [];
  private functionsReady = false;

  constructor(
    private readonly page: Page,
    private readonly problems: string[],
  ) {}

  /** Calls a custom function through office.js. */
  call = (id: string, args: unknown[]) =>
    new Promise<Value[][]>((resolve) => {
      this.answers.set(++this.calls, resolve);
      const { category, invoke, allowErrors } = CUSTOM_FUNCTION;
      this.send(category, invoke, "", [this.calls, id, toWire(args), null, allowErrors]);
    });

  /** Opens or closes the pane, whose page lives on. */
  showPane = (shown: boolean) => this.send(EVENT, VISIBILITY_EVENT, "", { visibility: shown ? "Visible" : "Hidden" });

  async open(book: Book, background: number | null, { web = false } = {}) {
    const sets = { ...REQUIREMENT_SETS, customfunctions: "1.7" };
    for (const [event, type] of Object.entries(EVENT_TYPES) as [BookEvent, number][])
      book.on(event, () => this.state.subscriptions.has(event) && this.send(EVENT, type, "Workbook", {}));
    const runBatch = batchRunner(objectModel(book, this.state), sets, (error) => {
      if (error instanceof Unoffered) this.problems.push(error.message);
    });

    await this.page.exposeFunction("askSimulatedExcel", async (body: string) => {
      const batch: Batch = JSON.parse(body);
      // office.js keeps house, and returns the results of functions, through services beside the workbook.
      if (Object.values(batch.ObjectPaths).some(({ Name }) => Name.startsWith("Microsoft."))) {
        if (!web || Buffer.byteLength(body) <= PAYLOAD_LIMIT) return this.serve(batch);
        this.state.refusedResults++;
        return failure("RequestPayloadSizeLimitExceeded");
      }
      this.state.requests++;
      this.state.mostQueued = Math.max(this.state.mostQueued, this.queued + 1);
      if (this.queued >= QUEUE_LIMIT) {
        this.problems.push(`More than ${QUEUE_LIMIT} requests waited at once`);
        return failure("GeneralException");
      }
      if (Buffer.byteLength(body) > PAYLOAD_LIMIT) return failure("RequestPayloadSizeLimitExceeded");
      if (this.state.editing) return failure("InvalidOperationInCellEditMode");
      const earlierReads = this.state.reads.length;
      const answer = JSON.stringify(runBatch(batch));
      const delay = this.state.delay(this.state.reads.slice(earlierReads).reduce((sum, cells) => sum + cells, 0));
      this.queued++;
      if (delay) await sleep(delay);
      this.queued--;
      return Buffer.byteLength(answer) > PAYLOAD_LIMIT ? failure("ResponsePayloadSizeLimitExceeded") : answer;
    });
    await this.page.addInitScript(`window.simulatedExcel = ${JSON.stringify({ sets, background, web })}`);
    await this.page.addInitScript({ path: fileURLToPath(new URL("bridge.js", import.meta.url)) });
  }

  private serve({ Actions }: Batch): string {
    for (const { Name, ArgumentInfo } of Actions) {
      if (Name === "_SetOsfControlContainerReadyForCustomFunctions") this.functionsReady = true;
      if (Name === "SetAppRuntimeState") this.showPane(ArgumentInfo!.Arguments[0] === "Visible");
      if (Name === "SetInvocationArrayResults")
        for (const [id, ok, result, errorCode] of ArgumentInfo!.Arguments[0] as any[][])
          this.answers.get(id)!(fromWire(ok, result, errorCode));
    }
    this.flush();
    // office.js takes on an event's handler only once its trace comes back.
    const traces = Actions.filter(({ ActionType }) => ActionType === ACTION.trace);
    return JSON.stringify({ Results: traces.map(({ Id }) => ({ ActionId: Id })) });
  }

  private send(category: number, type: number, target: string, message: unknown) {
    this.outbox.push([category, type, target, JSON.stringify(message)]);
    queueMicrotask(() => this.flush());
  }

  private flush() {
    if (!this.functionsReady || !this.outbox.length) return;
    const messages = JSON.stringify(this.outbox.splice(0));
    this.page
      .evaluate((json) => (window as any).simulatedExcel.send(json), messages)
      .catch((error) => this.page.isClosed() || /destroyed|closed/.test(error.message) || this.problems.push(error.message));
  }
}
