// A short message on the page itself, for when the popup cannot be open. The browser copies this one function there.

/**
 * With no text, it takes the last one away.
 * @param {string} text
 * @param {number} milliseconds
 * @returns {boolean}
 */
export function showNotice(text, milliseconds) {
  const world = /** @type {{countersignNotice?: HTMLElement}} */ (globalThis);
  world.countersignNotice?.remove();
  if (!text) return true;
  const [holder, box, name] = ["countersign-notice", "div", "strong"].map((tag) => document.createElement(tag));
  const isDark = matchMedia("(prefers-color-scheme: dark)").matches;
  // At the bottom, since the browser's own bubbles cover the top.
  box.style.cssText = `all: initial; position: fixed; inset: auto 0 24px; margin: auto; box-sizing: border-box;
    width: min(340px, calc(100vw - 32px)); padding: 12px 16px; border-radius: 10px; pointer-events: none;
    font: 14px/1.4 system-ui, sans-serif; white-space: pre-line; box-shadow: 0 4px 24px #0005;
    ${isDark ? "background: #1c1f28; color: #eceef3" : "background: #fff; color: #171a21"}`;
  name.style.cssText = `display: block; color: ${isDark ? "#a5a8ff" : "#4f46e5"}`;
  name.append("Countersign");
  box.append(name, text);
  // A popover lies above the page's own dialogs, and the page cannot read what is in a closed root.
  Object.assign(box, { popover: "manual", role: "alert" });
  holder.attachShadow({ mode: "closed" }).append(box);
  document.documentElement.append(holder);
  box.showPopover();
  world.countersignNotice = holder;
  setTimeout(() => holder.remove(), milliseconds);
  return true;
}
