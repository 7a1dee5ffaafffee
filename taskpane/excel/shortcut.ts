export const SHOW_PANE = "ShowSpectrasheet";

/**
 * The content of shortcuts.json. Excel and the browsers have taken most keys with fewer modifiers. A Mac may use Cmd for Ctrl, and
 * Cmd+Option+Shift+Q logs out at once, so the letter must not be Q.
 */
export const SHORTCUTS = {
  actions: [{ id: SHOW_PANE, type: "ExecuteFunction", name: "Show Spectrasheet" }],
  shortcuts: [{ action: SHOW_PANE, key: { default: "Ctrl+Alt+Shift+K" } }],
};
