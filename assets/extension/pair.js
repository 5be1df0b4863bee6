// Pairing has a tab of its own, because a popup would close while the user compares the code.

import { ask, pairingCode } from "./host.js";
import { button, element, notice, show, words } from "./view.js";

/** @returns {string} */
function browserName() {
  const { brands = [] } = /** @type {{userAgentData?: {brands: {brand: string}[]}}} */ (navigator).userAgentData ?? {};
  const named = brands.map(({ brand }) => brand).filter((brand) => !/not.a.brand/i.test(brand));
  return named.find((brand) => brand !== "Chromium") ?? named[0] ?? "Firefox";
}

/** @param {(Node | string)[]} children */
function showPage(...children) {
  const logo = Object.assign(element("img", "logo"), { src: "icons/128.png", alt: "" });
  show(logo, element("h1", "", words("pairTitle")), ...children);
  document.querySelector("button")?.focus();
}

/** @returns {Promise<void>} */
async function showPaired() {
  const shortcut = (await chrome.commands.getAll()).find(({ name }) => name === "fill")?.shortcut;
  const usage = shortcut ? chrome.i18n.getMessage("usage", shortcut) : words("usageNoShortcut");
  showPage(notice({ status: "paired" }, "check"), element("p", "", usage));
}

/**
 * @param {?import("./host.js").Reply} failure
 * @returns {Promise<void>}
 */
async function offerPairing(failure) {
  const digits = await pairingCode();
  const code = [element("p", "", words("pairCompare")), element("p", "code", digits)];
  const pair = async () => {
    // The app's window opens over the middle of the screen.
    const corners = ["first", "last"].map((place) => element("p", `code corner ${place}`, digits));
    corners.forEach((corner) => (corner.ariaHidden = "true"));
    showPage(...code, element("p", "waiting", words("pairWaiting")), ...corners);
    document.title = `${digits} · ${words("pairTitle")}`;
    const reply = await ask("pair", { browser: browserName() });
    document.title = words("pairTitle");
    await (reply.status === "paired" ? showPaired() : offerPairing(reply));
  };
  showPage(...code, ...(failure ? [notice(failure)] : []), button("primary", pair, words("pair")));
}

document.title = words("pairTitle");
showPage(element("p", "waiting", words("waiting")));
const reply = await ask("status");
if (reply.status === "paired") await showPaired();
else await offerPairing(["unpaired", "locked"].includes(reply.status) ? null : reply);
