// What a page may hold of a new account or a login. The browser copies this one function there.

/** @typedef {{links: string[], lines: string[], squares: number}} Findings */

/**
 * With `show`, it first scrolls to that one of the squares that were out of view, and past the last of them back again.
 * @param {string} origin
 * @param {number} show
 * @returns {?Findings} Nothing if the page is not of this origin.
 */
export function scanPage(origin, show) {
  const MOST_TEXTS = 100;
  const LONGEST_LINK = 8192;
  const LONGEST_LINE = 300;
  const SMALLEST_SQUARE = 70;
  const MOST_SQUARES = 2;

  const world = /** @type {{countersignScan?: {squares: Element[], top: number}}} */ (globalThis);

  /**
   * Every element in order, also in open shadow roots and in frames of this origin.
   * @param {Document | ShadowRoot} root
   * @returns {Generator<Element>}
   */
  function* elementsIn(root) {
    for (const element of root.querySelectorAll("*")) {
      yield element;
      const framed = /** @type {HTMLIFrameElement} */ (element).contentDocument;
      if (element.shadowRoot) yield* elementsIn(element.shadowRoot);
      if (framed?.defaultView?.origin === origin) yield* elementsIn(framed);
    }
  }

  /**
   * Pictures that could be a QR code and are not all in view, the likeliest first.
   * @param {Element[]} elements
   * @returns {Element[]}
   */
  function hiddenSquares(elements) {
    const isHiddenSquare = (/** @type {Element} */ element) => {
      const { left, top, right, bottom, width, height } = element.getBoundingClientRect();
      if (width < SMALLEST_SQUARE || Math.abs(width - height) > width / 5 || !element.checkVisibility()) return false;
      const root = /** @type {Document | ShadowRoot} */ (element.getRootNode());
      const shows = (/** @type {number} */ x, /** @type {number} */ y) => element.contains(root.elementFromPoint(x, y));
      return !shows(left + 2, top + 2) || !shows(right - 2, bottom - 2);
    };
    const rank = (/** @type {Element} */ { outerHTML, localName, parentElement }) =>
      2 * Number(/qr|otp|[2m]fa/i.test(outerHTML.slice(0, 300).replace(/base64,.*/, "") + parentElement?.className)) +
      Number(localName !== "img" || /src="(data|blob):/.test(outerHTML));
    const pictures = elements.filter((it) => ["img", "canvas", "svg", "table", "object", "iframe"].includes(it.localName));
    return pictures.filter(isHiddenSquare).sort((a, b) => rank(b) - rank(a)).slice(0, MOST_SQUARES);
  }

  if (self.origin !== origin) return null;
  if (show >= 0) {
    const { squares = [], top } = world.countersignScan ?? {};
    if (squares[show]) squares[show].scrollIntoView({ block: "center", inline: "center", behavior: "instant" });
    else scrollTo({ top, behavior: "instant" });
    return { links: [], lines: [], squares: squares.length };
  }

  const elements = [...elementsIn(document)];
  const texts = elements.map((element) => {
    if (element.localName === "body") return /** @type {HTMLElement} */ (element).innerText;
    const { type, value } = /** @type {HTMLInputElement} */ (element);
    if (["input", "textarea"].includes(element.localName)) return type === "password" ? "" : value;
    // A key's groups may be laid out one by one, which puts each on a line of its own.
    const groups = element.childElementCount >= 4 ? [...element.children].map((it) => it.childElementCount ? "" : it.textContent?.trim()) : [];
    if (groups.length && groups.every((it) => it && it.length <= 8)) return groups.join(" ");
    return element.shadowRoot?.textContent ?? "";
  });
  const written = texts.join("\n").match(/\b(otpauth|tiqr|eduid)[a-z-]{0,12}:\/\/\S+/gi) ?? [];
  const addresses = elements.map((element) => element.getAttribute("href")?.trim() ?? "");
  const linked = addresses.filter((it) => /^(?!https?:)[a-z][\w+.-]*:\/\/|[?&](metadata|q)=/i.test(it));
  // A page has many a search link with a "q".
  const likely = linked.filter((it) => !/^https?:/i.test(it) || /[?&](metadata|s)=/.test(it));
  // Only what is shown, since a form's hidden token can look like a key.
  const shown = texts.filter((text, position) => text && elements[position].checkVisibility()).join("\n");
  const keys = shown.match(/(?<![\w/+=-])([a-z2-7]{16,}|[a-z2-7]{4,8}([ \u00a0-]+[a-z2-7]{2,8}){3,})(?![\w/+-])/gi) ?? [];
  const few = (/** @type {string[]} */ all, /** @type {number} */ longest) =>
    [...new Set(all)].filter((it) => it.length <= longest).slice(0, MOST_TEXTS);

  world.countersignScan = { squares: hiddenSquares(elements), top: scrollY };
  return {
    links: few([...likely, ...written], LONGEST_LINK),
    lines: few(keys.filter((it) => /[2-7]/.test(it) || it === it.toUpperCase()), LONGEST_LINE),
    squares: world.countersignScan.squares.length,
  };
}
