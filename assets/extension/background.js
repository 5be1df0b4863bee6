// Carries out what the shortcut and the popup ask for. The popup closes as soon as the app takes the focus.

import { ask } from "./host.js";
import { showNotice } from "./page-notice.js";
import { scanPage } from "./page-scan.js";
import { inPage } from "./page.js";
import { explanation, words } from "./view.js";

/** @typedef {import("./host.js").Reply} Reply */
/** @typedef {{id: number, windowId: number, origin: string, url: string}} Page */
/** @typedef {{job: "accounts" | "fill" | "link" | "scan", tab: number, account?: string}} Order */

/** Outcomes that need no word. */
const QUIET = ["done", "cancelled"];
/** For so long, the popup still says how the last job ended. */
const NEWS_MILLISECONDS = 60_000;
const NOTICE_MILLISECONDS = 10_000;
/** Chromium takes two pictures a second. */
const PICTURE_MILLISECONDS = 520;

/**
 * The origin comes from the browser, and only after the user's click or shortcut on that tab.
 * @param {chrome.tabs.Tab} tab
 * @returns {?Page}
 */
function pageOf({ id, windowId, url }) {
  return id !== undefined && url && /^https?:/.test(url) ? { id, windowId, url, origin: new URL(url).origin } : null;
}

/**
 * @param {number} milliseconds
 * @returns {Promise<void>}
 */
function pause(milliseconds) {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/**
 * In the top frame only.
 * @template {unknown[]} Arguments
 * @template Result
 * @param {number} tabId
 * @param {(...values: Arguments) => Result} func
 * @param {Arguments} args
 * @returns {Promise<Awaited<Result> | undefined>}
 */
async function inject(tabId, func, ...args) {
  // Chromium can refuse just after the shortcut. For good, once the tab has left the site.
  for (let tries = 0; tries < 5; tries++) {
    const frames = await chrome.scripting.executeScript({ target: { tabId }, func, args, injectImmediately: true }).catch(() => []);
    if (frames[0]?.result) return /** @type {Awaited<Result>} */ (frames[0].result);
    await pause(100);
  }
  return undefined;
}

/**
 * Shows a message on the page for as long as `work` takes.
 * @template Result
 * @param {Page} page
 * @param {string} message
 * @param {Promise<Result>} work
 * @returns {Promise<Result>}
 */
async function saying(page, message, work) {
  // The browser ends a background script that makes no call for 30 seconds.
  const pulse = setInterval(() => chrome.runtime.getPlatformInfo(), 20_000);
  await inject(page.id, showNotice, words(message), NEWS_MILLISECONDS);
  const result = await work;
  clearInterval(pulse);
  await inject(page.id, showNotice, "", 0);
  return result;
}

/**
 * No code is taken until there is a field for it, since a counter would be spent.
 * @param {Page} page
 * @param {string} [account]
 * @returns {Promise<Reply>}
 */
async function fill(page, account) {
  const [origin, ticket] = [page.origin, crypto.randomUUID()];
  const run = async (/** @type {import("./page.js").Task["step"]} */ step, code = "") =>
    (await inject(page.id, inPage, { step, origin, ticket, code })) ?? { status: "pageChanged" };
  let looked = await run("look");
  if (looked.status === "unsure") {
    // The user is asked for a field only if there is one code to put in it.
    const known = account ? null : await ask("accounts", { origin });
    if (known && known.status !== "locked" && known.accounts?.filter((it) => !it.scans).length !== 1) return known;
    looked = await saying(page, "clickField", run("pick"));
    // Leaving the page is an answer too.
    if (looked.status === "pageChanged") return { status: "cancelled" };
  }
  if (looked.status !== "found") return looked;
  const reply = await ask("fill", { origin, account });
  if (reply.status !== "code") return reply;
  if (reply.wait) await saying(page, "nextCode", pause(reply.wait));
  return run("write", reply.code);
}

/**
 * Fills in the code of an account that the app has just linked or added, if the page is still there and has a field.
 * @param {Page} page
 * @param {Reply} reply
 * @returns {Promise<Reply>}
 */
async function fillFirst(page, reply) {
  if (reply.status !== "linked") return reply;
  const { url, active } = await chrome.tabs.get(page.id);
  if (url !== page.url || !active) return { status: "done" };
  await chrome.windows.update(page.windowId, { focused: true });
  const outcome = await fill(page, reply.account);
  return outcome.status === "noField" ? { status: "done" } : outcome;
}

/**
 * @param {Page} page
 * @returns {Promise<Reply>}
 */
async function scan(page) {
  const capture = () => chrome.tabs.captureVisibleTab(page.windowId, { format: "png" }).catch(() => "");
  await inject(page.id, showNotice, "", 0);
  const shots = [await capture()];
  // After each picture, which must not pass for another page's.
  const found = await inject(page.id, scanPage, page.origin, -1);
  if (!found) return { status: "pageChanged" };
  for (let square = 0; found.squares && square <= found.squares; square++) {
    if (!(await inject(page.id, scanPage, page.origin, square))) return { status: "pageChanged" };
    if (square < found.squares) shots.push(await pause(PICTURE_MILLISECONDS).then(capture));
  }
  if (!(await chrome.tabs.get(page.id)).active) return { status: "pageChanged" };
  const [picture, ...scrolled] = shots.filter(Boolean).map((shot) => shot.split(",")[1]);
  return ask("scan", { origin: page.origin, picture, scrolled, links: found.links, lines: found.lines });
}

/**
 * Leaves word for the popup and opens that. Where the browser does not allow it, the page shows the word.
 * @param {number} tabId
 * @param {Reply} outcome
 * @returns {Promise<void>}
 */
async function report(tabId, outcome) {
  const { status, problem, accounts } = outcome;
  if (QUIET.includes(status)) {
    await Promise.all([chrome.storage.session.remove("news"), chrome.action.setBadgeText({ tabId, text: "" })]);
    return;
  }
  await chrome.storage.session.set({ news: { tabId, status, problem, until: Date.now() + NEWS_MILLISECONDS } });
  await chrome.action.setBadgeBackgroundColor({ color: "#b45309" });
  await chrome.action.setBadgeText({ tabId, text: "!" });
  const { active, windowId } = await chrome.tabs.get(tabId);
  // The app's small window may still be closing.
  for (let tries = 0; active && tries < 20; tries++) {
    if ((await chrome.windows.get(windowId)).focused) {
      await Promise.race([chrome.action.openPopup({ windowId }).catch(() => {}), pause(1000)]);
      await pause(500);
      break;
    }
    await pause(100);
  }
  if ((await chrome.runtime.getContexts({ contextTypes: ["POPUP"] })).length) return;
  if (!(await chrome.storage.session.get("news")).news) return;
  const told = status === "accounts" ? { status: accounts?.length ? "severalAccounts" : "noMatch" } : outcome;
  await inject(tabId, showNotice, explanation(told).join("\n"), NOTICE_MILLISECONDS);
}

/**
 * @param {Order} order
 * @returns {Promise<Reply>}
 */
async function carryOut({ job, tab, account }) {
  const page = pageOf(await chrome.tabs.get(tab));
  if (!page) return { status: "notWeb" };
  if (job === "accounts") return ask("accounts", { origin: page.origin });
  if (job === "fill") return fill(page, account);
  return fillFirst(page, await (job === "link" ? ask("link", { origin: page.origin }) : scan(page)));
}

/**
 * @param {Order} order
 * @returns {Promise<void>}
 */
async function carryOutAndReport(order) {
  const outcome = await carryOut(order).catch((error) => ({ status: "problem", problem: String(error) }));
  // The tab may have been closed.
  await report(order.tab, outcome).catch(() => {});
}

chrome.commands.onCommand.addListener((_, tab) => {
  if (tab?.id !== undefined) void carryOutAndReport({ job: "fill", tab: tab.id });
});

chrome.runtime.onMessage.addListener((/** @type {Order} */ order, sender, respond) => {
  // Only our own popup gives orders, and never a script in a page.
  if (sender.url !== chrome.runtime.getURL("popup.html")) return false;
  if (order.job === "accounts") {
    void carryOut(order).then(respond);
    return true;
  }
  respond(null);
  void carryOutAndReport(order);
  return false;
});

chrome.runtime.onInstalled.addListener(async ({ reason }) => {
  const { token } = await chrome.storage.local.get("token");
  if (reason === "install" && !token) await chrome.runtime.openOptionsPage();
});
