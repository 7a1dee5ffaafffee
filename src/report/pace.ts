/** Work may hold the page this long before it pauses for drawing and input. */
const TURN_MS = 30;

/** Unlike a timer, this is not slowed while the pane is hidden. */
export const nextTurn = (): Promise<void> =>
  new Promise((resume) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resume(port1.close());
    port2.postMessage(null);
  });

/** Gives a function to await between the steps of long work. It yields to the page, and throws once `signal` is aborted. */
export function pacer(signal?: AbortSignal, beforeBreak?: () => void): () => Promise<void> {
  let since = performance.now();
  return async () => {
    if (performance.now() - since > TURN_MS) {
      beforeBreak?.();
      await nextTurn();
      since = performance.now();
    }
    signal?.throwIfAborted();
  };
}

/** `items.map(compute)`, awaiting `pause` before each item. */
export async function mapPaced<Item, Result>(
  items: readonly Item[],
  compute: (item: Item) => Result,
  pause: (done: number, total: number) => Promise<void>,
): Promise<Result[]> {
  const results: Result[] = [];
  for (const item of items) {
    await pause(results.length, items.length);
    results.push(compute(item));
  }
  return results;
}
