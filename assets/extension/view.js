// What the popup and the pairing page are built from. All text is set as text, never as markup.

const DRAWINGS = {
  scan: "M3 8V5a2 2 0 0 1 2-2h3M16 3h3a2 2 0 0 1 2 2v3M21 16v3a2 2 0 0 1-2 2h-3M8 21H5a2 2 0 0 1-2-2v-3M8 8h4v4H8zM16 8v.1M16 12v4h-4M8 16v.1",
  link: "M9 15l6-6M11 6l1.5-1.5a4.9 4.9 0 0 1 7 7L18 13M13 18l-1.5 1.5a4.9 4.9 0 0 1-7-7L6 11",
  lock: "M5 11h14v10H5zM8 11V7a4 4 0 0 1 8 0v4",
  warning: "M12 3L2 20h20zM12 10v4M12 17v.1",
  check: "M4 13l5 5L20 6",
};

/**
 * @param {string} name
 * @returns {string}
 */
export function words(name) {
  return chrome.i18n.getMessage(name);
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} className
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function element(tag, className, ...children) {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

/**
 * @param {keyof typeof DRAWINGS} name
 * @returns {SVGElement}
 */
export function icon(name) {
  const [picture, path] = ["svg", "path"].map((tag) => document.createElementNS("http://www.w3.org/2000/svg", tag));
  picture.setAttribute("viewBox", "0 0 24 24");
  picture.setAttribute("aria-hidden", "true");
  path.setAttribute("d", DRAWINGS[name]);
  picture.append(path);
  return picture;
}

/**
 * @param {string} className
 * @param {() => unknown} action
 * @param {(Node | string)[]} children
 * @returns {HTMLButtonElement}
 */
export function button(className, action, ...children) {
  return Object.assign(element("button", className, ...children), { onclick: action });
}

/**
 * The message that is named after a status, and what to do next.
 * @param {{status: string, problem?: string}} outcome
 * @returns {[string, string]}
 */
export function explanation({ status, problem }) {
  return [words(status) || words("problem"), status === "problem" ? (problem ?? "") : words(`${status}Hint`)];
}

/**
 * @param {{status: string, problem?: string}} outcome
 * @param {"warning" | "check" | "lock"} [kind]
 * @returns {HTMLElement}
 */
export function notice(outcome, kind = "warning") {
  const [heading, hint] = explanation(outcome);
  const title = element("strong", kind, icon(kind), heading);
  return Object.assign(element("div", "notice", title, element("p", "", hint)), { role: "alert" });
}

/** @param {(Node | string)[]} children */
export function show(...children) {
  document.documentElement.lang = words("language");
  document.querySelector("main")?.replaceChildren(...children);
}
