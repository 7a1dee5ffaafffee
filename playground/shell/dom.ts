export const element = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;

/** Text among the children stays text. */
export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export const paragraph = (text: string): HTMLElement => make("p", {}, text);

export const bullets = (texts: readonly string[]): HTMLElement => make("ul", {}, ...texts.map((text) => make("li", {}, text)));

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Gives the `value` of the button that closed the dialog, which for a choice is its label; Escape gives none. */
export function ask(title: string, body: readonly Node[], choices: readonly string[]): Promise<string> {
  const buttons = choices.map((choice) => make("button", { value: choice }, choice));
  const form = make("form", { method: "dialog" }, make("h2", {}, title), ...body, make("footer", {}, ...buttons));
  const dialog = make("dialog", { className: "question", ariaLabel: title }, form);
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) =>
    dialog.addEventListener("close", () => {
      dialog.remove();
      resolve(dialog.returnValue);
    }),
  );
}

/** A bar under the toolbar. It stays until it is dismissed, or another of its topic takes its place. */
export function notify(topic: "storage" | "action", text?: string, isTrouble: boolean = false): void {
  const shown = document.getElementById(`notice-${topic}`);
  if (text && shown?.firstChild?.textContent === text) return;
  shown?.remove();
  if (!text) return;
  const dismiss = make("button", { onclick: () => notify(topic) }, "Dismiss");
  element("notices").append(
    make("div", { id: `notice-${topic}`, role: isTrouble ? "alert" : "status" }, paragraph(text), dismiss),
  );
}

/** Longer than the gaps between the steps in which a view is drawn. */
const STILL_MS = 150;
const LONGEST_WAIT_MS = 3000;

/** Resolves once what is in an element has stopped changing. */
export function settled(parent: HTMLElement): Promise<void> {
  return new Promise((resolve) => {
    let still = setTimeout(finish, STILL_MS);
    const changes = new MutationObserver(() => {
      clearTimeout(still);
      still = setTimeout(finish, STILL_MS);
    });
    function finish(): void {
      changes.disconnect();
      resolve();
    }
    changes.observe(parent, { subtree: true, childList: true });
    setTimeout(finish, LONGEST_WAIT_MS);
  });
}
