// Asking Countersign, through its native host. docs/browser.md lists the messages.

/** @typedef {{id: string, title: string, name: string, picture: ?string, scans: boolean}} Account */

/**
 * The app's reply, or the extension's own outcome in the same shape. Any other `status` names a message to show.
 * @typedef {{status: string, accounts?: Account[], account?: string, code?: string, wait?: number, problem?: string}} Reply
 */

const HOST = "app.countersign.browser";

/**
 * What this browser is known by once it is paired.
 * @returns {Promise<string>}
 */
async function token() {
  // The lock keeps two pages from each drawing their own.
  return navigator.locks.request("token", async () => {
    const stored = await chrome.storage.local.get("token");
    if (typeof stored.token === "string") return stored.token;
    const bytes = crypto.getRandomValues(new Uint8Array(32));
    const drawn = Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
    await chrome.storage.local.set({ token: drawn });
    return drawn;
  });
}

/**
 * The six digits that the app shows too.
 * @returns {Promise<string>}
 */
export async function pairingCode() {
  const digest = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(await token()));
  const digits = String(new DataView(digest).getUint32(0) % 1_000_000).padStart(6, "0");
  return `${digits.slice(0, 3)} ${digits.slice(3)}`;
}

/**
 * @param {"status" | "pair" | "accounts" | "fill" | "link" | "scan"} question
 * @param {{origin?: string, account?: string, browser?: string, picture?: string, scrolled?: string[], links?: string[], lines?: string[]}} [details]
 * @returns {Promise<Reply>}
 */
export async function ask(question, details) {
  // The token comes first, as the app reads a long message only once it knows the sender.
  const request = { token: await token(), ask: question, ...details };
  // An open port keeps the background script alive while the user unlocks.
  const port = chrome.runtime.connectNative(HOST);
  return new Promise((resolve) => {
    port.onMessage.addListener((/** @type {Reply} */ reply) => {
      resolve(reply);
      port.disconnect();
    });
    // Reading the error keeps it off the browser's list of the extension's faults.
    port.onDisconnect.addListener(() => resolve({ status: "off", problem: chrome.runtime.lastError?.message }));
    port.postMessage(request);
  });
}
