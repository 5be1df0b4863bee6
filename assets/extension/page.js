// Finding the field and typing the code. The browser copies this one function into the page, so it can use nothing from outside.

/** @typedef {{step: "look" | "pick" | "write", origin: string, ticket: string, code?: string}} Task */

/** @typedef {{status: "found" | "unsure" | "done" | "cancelled" | "noField" | "wrongLength" | "notTaken" | "pageChanged"}} Result */

/** @typedef {{ticket: string, picked?: Field, stop?: () => void}} Job */

/** @typedef {HTMLInputElement[]} Field One input, a row of boxes, or a code's two halves. */

/**
 * "look" leaves a ticket, and says whether the field for the code is certain. "pick" waits for the user to click one.
 * "write" fills it, only on the very page that has the ticket.
 * @param {Task} task
 * @returns {Promise<Result>}
 */
export async function inPage(task) {
  const SMALLEST_SIDE = 8;
  const FAINTEST = 0.2;
  const WIDEST_BOX = 72;
  const FEWEST_BOXES = 4;
  const LARGEST_CODE = 999_999;
  const LONGEST_LABEL = 30;
  const LONGEST_CONTEXT = 600;
  const PICK_MILLISECONDS = 60_000;
  const NEXT_BOX_MILLISECONDS = 500;

  /** Words for a code from an app, which settle any doubt about where the code comes from. */
  const FROM_APP = /totp|authenticator|generator|authentificateur|autenticador|\bapp\b|\bapli|\bapplication d|アプリ|验证器|앱|приложени/;
  /** Words for a second factor. */
  const SECOND_FACTOR =
    /totp|\bh?otp(\b|\d|code|token)|otp\b|\botc\b|\b[2mt]fa|[2m]fa\b|(one ?time|single use) ?(code|pass|pin)|(two|2|second|multi) ?(factor|step)|authenticator|(authentication|auth) ?code|einmal(code|passw|kennw)|zwei ?faktor|authentifizierungscode|code d.authentif|authentificateur|autenticador|código de autentica|dos (pasos|factores)|deux (étapes|facteurs)|tweestaps|認証コード|ワンタイム|动态(码|口令)|验证器|одноразов|двухфактор/;
  /** Words for the code itself, as against a setting or a name that has to do with it. */
  const CODE =
    /code|códig|codic|kod|token|digit|\bpin\b|(one ?time|einmal|single use) ?(pass|kennw)|(otp|otc|[2mt]fa|factor|authenticator)( ?\d+| attempt| input| field| value)?\W*$|コード|パスワード|码|口令|код|пароль|코드/;
  /** A code that is called nothing more, or only by words that say nothing of its kind. */
  const PLAIN_CODE =
    /(^|\b(the|your|enter|a|login|security|verification|confirmation|digit|user|du|le|votre|el|tu|de|je|den|deinen|ihren) )(code|passcode|código|codice|kod|token)\b(?! (postal|promo|de réduction))|\bdigits\b|(bestätigungs|sicherheits|verifizierungs|verificatie)code|確認コード/;
  /** A code that comes in a message. */
  const SENT =
    /\bsms|text message|texted|e ?mailed|\bsent\b|inbox|check your (e ?mail|phone)|[ •]@|••|gesendet|geschickt|envoyé|enviado|inviato|gestuurd|verzonden|отправ|送信|短信/;
  const RECOVERY = /recover|backup|scratch|emergency|wiederherst|récupération|secours|recupera|herstel/;
  /** Where a message may go. Pages mention these for many other reasons too. */
  const ADDRESS = /e ?mail|phone|mobile|メール/;
  /** The app is only mentioned as being away. */
  const WITHOUT_APP = /\b(lost|without|no access|can.?t|cannot|don.?t have|unable)\b[^|]{0,30}(\bapp\b|authenticator)/;
  const PASSWORD = /(?<!(one ?time|single use|einmal|otp) ?)(passwor[dt]|kennwort|mot de passe|contraseña|wachtwoord)/;
  const PIN = /\bpin\b(?! (code|input))/;
  /** What is never a one-time code, though its name may speak of one. */
  const OTHER_FIELD =
    /search|\bq\b|query|user ?name|\bname\b|\blabel\b|description|secret|\bseed\b|\bkey\b|\buri\b|serial|issuer|length|period|\bapi\b|access token|postal|post ?code|zip|coupon|promo|voucher|gift|discount|invit|referral|captcha|cv[vc]|card|barcode/;
  const OTHER_CONTEXT =
    /\bcard\b|coupon|promo|voucher|gift|discount|invit|referral|redeem|captcha|\broom\b|\bgame\b|\bjoin\b|track|\btv\b|meeting|screen lock|licen[cs]e|booking|ticket/;
  const OTHER_PURPOSE = /name|email|current-password|cc-|postal|address/;

  /** The page's own scripts cannot see this object. */
  const world = /** @type {{countersign?: Job, countersignCodes?: WeakMap<Element, string>}} */ (globalThis);
  const written = (world.countersignCodes ??= new WeakMap());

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
      // With document.domain, a sibling's frame can be within reach too.
      if (framed?.defaultView?.origin === task.origin) yield* elementsIn(framed);
    }
  }

  /**
   * @param {Element} element
   * @returns {Element | null}
   */
  function parentOf(element) {
    return element.assignedSlot ?? element.parentElement ?? /** @type {ShadowRoot} */ (rootOf(element)).host ?? null;
  }

  /**
   * @param {Element} element
   * @returns {Element[]} From the nearest outwards.
   */
  function ancestorsOf(element) {
    const parent = parentOf(element);
    return parent ? [parent, ...ancestorsOf(parent)] : [];
  }

  /**
   * @param {Element} element
   * @returns {Document | ShadowRoot}
   */
  function rootOf(element) {
    return /** @type {Document | ShadowRoot} */ (element.getRootNode());
  }

  /**
   * @param {HTMLInputElement} input
   * @returns {boolean}
   */
  function hasCaret(input) {
    return rootOf(input).activeElement === input;
  }

  /**
   * How many cells are drawn for an input that is itself unseen, as many components do it.
   * @param {HTMLInputElement} input
   * @returns {number}
   */
  function cellsOf(input) {
    if (getComputedStyle(input).position !== "absolute" || !input.checkVisibility()) return 0;
    const others = [...(input.parentElement?.querySelectorAll("input:not([type=hidden])") ?? [])].filter((it) => it !== input);
    if (others.some((it) => /** @type {HTMLElement} */ (it).tabIndex >= 0)) return 0;
    const beside = [...(input.parentElement?.children ?? [])].filter((it) => it !== input);
    const count = (/** @type {Element[]} */ row) => {
      const boxes = row.map((it) => it.getBoundingClientRect());
      const isLikeFirst = (/** @type {DOMRect} */ box) =>
        box.width >= SMALLEST_SIDE && Math.abs(box.width - boxes[0].width) < 2 && Math.abs(box.top - boxes[0].top) < 2;
      return boxes.filter(isLikeFirst).length;
    };
    const most = Math.max(count(beside), ...beside.map((it) => count([...it.children])));
    return most >= FEWEST_BOXES ? most : 0;
  }

  /**
   * What the user takes for the input.
   * @param {HTMLInputElement} input
   * @returns {Element}
   */
  function faceOf(input) {
    return (cellsOf(input) && input.parentElement) || input;
  }

  /**
   * Whether it is drawn, with the frames around it. An input itself may be transparent, over cells that show its digits.
   * @param {Element} element
   * @returns {boolean}
   */
  function isDrawn(element) {
    const view = element.ownerDocument.defaultView;
    const { width, height } = element.getBoundingClientRect();
    if (!view || Math.min(width, height) < SMALLEST_SIDE || !element.checkVisibility({ visibilityProperty: true })) {
      return false;
    }
    const { position, maskImage } = view.getComputedStyle(element);
    const liesOverCells = element.localName === "input" && position === "absolute";
    let opacity = 1;
    for (const layer of [...(liesOverCells ? [] : [element]), ...ancestorsOf(element)]) {
      const style = view.getComputedStyle(layer);
      opacity *= Number(style.opacity) * Number(/opacity\(([\d.]+)\)/.exec(style.filter)?.[1] ?? 1);
    }
    return opacity >= FAINTEST && maskImage === "none" && (!view.frameElement || isDrawn(view.frameElement));
  }

  /**
   * Whether a click could reach it, so that it is not clipped, covered or off the page. A label may lie on it.
   * @param {Element} element
   * @returns {boolean}
   */
  function isInReach(element) {
    const { left, top, width, height } = element.getBoundingClientRect();
    const isHit = [0.5, 0.1, 0.9].some((share) => {
      const hits = rootOf(element).elementsFromPoint(left + width * share, top + height / 2);
      const isLabel = (/** @type {Element} */ hit) =>
        element.contains(hit) ||
        hit.closest("label")?.control === element ||
        (hit.parentNode === element.parentNode && getComputedStyle(hit).backgroundColor === "rgba(0, 0, 0, 0)");
      return hits.includes(element) && hits.slice(0, hits.indexOf(element)).every(isLabel);
    });
    const frame = element.ownerDocument.defaultView?.frameElement;
    return isHit && (!frame || isInReach(frame));
  }

  /**
   * Whether it lies outside a box that only a script can scroll, as a form's later steps do.
   * @param {Element} element
   * @returns {boolean}
   */
  function isTuckedAway(element) {
    const own = element.getBoundingClientRect();
    for (let box = parentOf(element); box && box.localName !== "body"; box = parentOf(box)) {
      const [{ overflow }, edge] = [getComputedStyle(box), box.getBoundingClientRect()];
      if (/auto|scroll/.test(overflow)) return false;
      const isOutside = own.top >= edge.bottom || own.bottom <= edge.top || own.left >= edge.right || own.right <= edge.left;
      if (isOutside && overflow.includes("hidden")) return true;
    }
    return false;
  }

  /**
   * @param {HTMLInputElement} input
   * @returns {boolean}
   */
  function canBeSeen(input) {
    const face = faceOf(input);
    if (!isInReach(face) && !isTuckedAway(face)) face.scrollIntoView({ block: "center", behavior: "instant" });
    return isInReach(face);
  }

  /**
   * Whether both could be parts of one code.
   * @param {HTMLInputElement} first
   * @param {HTMLInputElement} second
   * @returns {boolean}
   */
  function areAlike(first, second) {
    const [one, other] = [first.getBoundingClientRect(), second.getBoundingClientRect()];
    const isPart =
      one.width <= WIDEST_BOX || (first.maxLength > 0 && first.maxLength <= 4) || first.autocomplete === "one-time-code";
    const isInLine = first.maxLength === 1 || Math.abs(one.top - other.top) < one.height / 2;
    const isAsLarge = Math.abs(one.width - other.width) < 5;
    return isPart && isInLine && isAsLarge && first.form === second.form && first.type === second.type;
  }

  /** @returns {Field[]} */
  function fields() {
    const inputs = /** @type {HTMLInputElement[]} */ ([...elementsIn(document)].filter((it) => it.localName === "input"));
    /** @type {Field[]} */
    const runs = [];
    const drawn = inputs.filter((it) => ["text", "tel", "number", "password"].includes(it.type) && isDrawn(faceOf(it)));
    const faces = drawn.filter(cellsOf).map(faceOf);
    // A cell may hold an input of its own, for its looks.
    for (const input of drawn.filter((it) => cellsOf(it) || !faces.some((face) => face.contains(it)))) {
      const run = runs.at(-1);
      if (run && areAlike(run[0], input)) run.push(input);
      else runs.push([input]);
    }
    const isOne = (/** @type {Field} */ run) =>
      run.length >= FEWEST_BOXES ? ![2, 3, 4].includes(run[0].maxLength) : run.every((it) => [2, 3, 4].includes(it.maxLength));
    const apart = runs.flatMap((run) => (isOne(run) ? [run] : run.map((input) => [input])));
    return apart.filter(([first]) => !first.disabled && !first.readOnly);
  }

  /**
   * In lower case, with the words of a name such as "totpCode" or "user[code]" apart.
   * @param {string | null | undefined} text
   * @returns {string}
   */
  function plain(text) {
    const apart = (text ?? "").replace(/([a-z])([A-Z])|([A-Z])([A-Z][a-z])/g, "$1$3 $2$4");
    return apart.replace(/[\s_[\].:*-]+/g, " ").trim().toLowerCase();
  }

  /**
   * What it is called, by the page's code and to the user.
   * @param {HTMLInputElement} input
   * @returns {string[]}
   */
  function namesOf(input) {
    const labels = [...(input.labels ?? []), ...(input.ariaLabelledByElements ?? [])].map((it) => it.textContent);
    const host = /** @type {ShadowRoot} */ (rootOf(input)).host;
    const ofHost = ["name", "label"].map((attribute) => host?.getAttribute(attribute));
    return [input.name, input.id, input.placeholder, input.ariaLabel, ...labels, ...ofHost].map(plain).filter(Boolean);
  }

  /**
   * The text around a field, as far out as it can be about no other. Links and buttons lead to other ways, and do not count.
   * @param {Field} field
   * @param {Field[]} all With none, the text may be about other fields too.
   * @returns {string}
   */
  function contextOf(field, all = []) {
    const shared = new Set(all.filter((other) => other !== field).flatMap(([input]) => ancestorsOf(input)));
    let context = "";
    for (const box of ancestorsOf(field[0])) {
      if (shared.has(box) || box.localName === "html") break;
      const walker = box.ownerDocument.createTreeWalker(box, NodeFilter.SHOW_TEXT);
      const texts = [];
      for (let length = 0; length <= LONGEST_CONTEXT && walker.nextNode(); ) {
        const { parentElement: parent, textContent } = walker.currentNode;
        const text = plain(textContent);
        if (!text || parent?.closest("a, button, nav, footer, select") || !parent?.checkVisibility()) continue;
        texts.push(text);
        length += text.length;
      }
      if (texts.join("").length > LONGEST_CONTEXT) break;
      context = texts.join(" | ");
    }
    return context;
  }

  /**
   * Whether it is empty, or holds what can only be an earlier code.
   * @param {Field} field
   * @returns {boolean}
   */
  function isFree(field) {
    const [first, text] = [field[0], field.map((input) => input.value).join("").replace(/[\s_-]/g, "")];
    const isFull = text.length === first.maxLength;
    const mayBePin = () => first.type === "password" || [...namesOf(first), contextOf(field)].some((it) => /\bpin\b/.test(it));
    return !text || text === written.get(first) || (/^(\d{6}|\d{8})$/.test(text) && (field.length > 1 || isFull || !mayBePin()));
  }

  /**
   * Whether the page may mean a recovery code, or one that it has sent.
   * @param {string[]} names
   * @param {string} context
   * @returns {boolean}
   */
  function mayWantOtherCode(names, context) {
    const isOther = (/** @type {string} */ name) => [SENT, RECOVERY, ADDRESS].some((words) => words.test(name));
    const offersBoth = (/** @type {string} */ name) =>
      (FROM_APP.test(name) || (SECOND_FACTOR.test(name) && /\b(or|oder|ou|of|o)\b|\//.test(name))) &&
      !/(totp|app) (recover|backup|scratch)/.test(name);
    if (names.some((name) => isOther(name) && !offersBoth(name))) return true;
    if (names.some(offersBoth)) return false;
    // What the text speaks of first is the usual way, and the rest are other ways.
    const beforeRecovery = context.split(RECOVERY)[0].replace(WITHOUT_APP, "");
    return SENT.test(context) || (RECOVERY.test(context) && !FROM_APP.test(beforeRecovery));
  }

  /**
   * Whether the signs leave no doubt that it asks for an authenticator's code.
   * @param {Field} field
   * @param {Field[]} all
   * @returns {boolean}
   */
  function asksForCode(field, all) {
    const [first, names, context, around] = [field[0], namesOf(field[0]), contextOf(field, all), contextOf(field)];
    if (!first.labels?.length && context.length <= LONGEST_LABEL) names.push(context);
    const isCalled = (/** @type {RegExp} */ words) => names.some((name) => words.test(name));
    const purpose = first.getAttribute("autocomplete")?.toLowerCase() ?? "";
    const inForm = all.filter(([other]) => other.form === first.form && other !== first).map(([other]) => other);

    if (mayWantOtherCode(names, around || context)) return false;
    if (isCalled(OTHER_FIELD) || OTHER_PURPOSE.test(purpose)) return false;
    if (field.length === 1 && first.max && Number(first.max) < LARGEST_CODE) return false;
    if (first.type === "password" && isCalled(PASSWORD)) return false;
    if (ADDRESS.test(context) && !FROM_APP.test(context) && !isCalled(FROM_APP) && !isCalled(/[2m]fa|factor/)) return false;
    if (names.some((name) => SECOND_FACTOR.test(name) && CODE.test(name))) return true;
    const isAfterPassword = inForm.some((other) => other.type === "password" && namesOf(other).some((name) => /pass(?!code)/.test(name)));
    if (isCalled(/^pass ?code$/) && isAfterPassword) return true;

    const isAboutSecondFactor =
      SECOND_FACTOR.test(around || context) || inForm.some((other) => namesOf(other).some((name) => /totp/.test(name)));
    const isPayment = inForm.some((other) => /cc-|card/.test(other.autocomplete + namesOf(other).join(" ")));
    const isPin = [...names, context].some((text) => PIN.test(text));
    if (isPayment || (OTHER_CONTEXT.test(context) && !isAboutSecondFactor)) return false;
    if (purpose.includes("one-time-code")) return true;
    if (Math.max(field.length, cellsOf(first)) > FEWEST_BOXES) {
      return isAboutSecondFactor || (!isPin && (CODE.test(context) || !/\p{L}{3}/u.test(context)));
    }

    const isCode = isCalled(PLAIN_CODE);
    const hasLength = [6, 7, 8].includes(field.length * first.maxLength) || /\{[6-8](,[6-8])?\}/.test(first.pattern);
    const takesDigits = first.type === "tel" || first.type === "number" || first.inputMode === "numeric";
    if (first.type === "password" && !isCode) return false;
    const hasNoLabel = !first.labels?.length && !first.placeholder;
    if (isAboutSecondFactor) return isCode || hasLength || (takesDigits && (hasNoLabel || isCalled(CODE)));
    // With no word of a second factor, it has to be a code, look like one, and be all that the form asks for.
    const isNamedOtherwise = names.some((name) => /code|token/.test(name) && !PLAIN_CODE.test(name));
    const speaksOfDigits = [...names, context].some((text) => /\bdigits?\b/.test(text));
    const looksLikeOne = hasLength || takesDigits || speaksOfDigits || (field.length > 1 && !context);
    const isUnnamed = hasNoLabel && (field.length > 1 || speaksOfDigits);
    return (isCode || isUnnamed) && looksLikeOne && !isNamedOtherwise && !isPin && !(first.form && inForm.length);
  }

  /**
   * The one field that surely wants the code, or of several the one with the caret.
   * @param {Field[]} all
   * @returns {Field | undefined}
   */
  function sureField(all) {
    const sure = all.filter((field) => isFree(field) && asksForCode(field, all));
    const focused = sure.find((field) => field.some(hasCaret) && field.every(canBeSeen));
    const seen = focused ? [focused] : sure.filter((field) => field.every(canBeSeen));
    return seen.length === 1 && seen[0].every(canBeSeen) ? seen[0] : undefined;
  }

  /**
   * Waits for the user to click a field, or to press Enter in one. After typing, as of a PIN, only a click on that field counts.
   * @returns {Promise<Field | undefined>}
   */
  function pickedField() {
    const frames = [...elementsIn(document)].map((it) => /** @type {HTMLIFrameElement} */ (it).contentDocument);
    const listening = new AbortController();
    /** @type {EventTarget | undefined} */
    let typedIn;
    return new Promise((resolve) => {
      const end = (/** @type {Field | void} */ field) => {
        listening.abort();
        resolve(field ?? undefined);
      };
      const hear = (/** @type {Event} */ event) => {
        const { key, altKey } = /** @type {KeyboardEvent} */ (event);
        if (!event.isTrusted || altKey) return;
        const [target] = event.composedPath();
        if (key?.length === 1) typedIn = target;
        if (key && key !== "Enter" && key !== "Escape") return;
        if (key === "Escape" || (typedIn && (key || target !== typedIn))) return end();
        const field = fields().find((inputs) => inputs.some((input) => event.composedPath().includes(faceOf(input))));
        if (!field) return;
        if (key) {
          event.preventDefault();
          event.stopImmediatePropagation();
        }
        end(field);
      };
      for (const page of [document, ...frames].filter((it) => it?.defaultView?.origin === task.origin)) {
        for (const type of ["click", "keydown"]) {
          page?.defaultView?.addEventListener(type, hear, { capture: true, signal: listening.signal });
        }
      }
      if (world.countersign) world.countersign.stop = end;
      setTimeout(end, PICK_MILLISECONDS);
    });
  }

  /**
   * As the keyboard would, since many pages ignore a value that is only assigned.
   * @param {HTMLInputElement} input
   * @param {string} key
   * @param {string} before What the input is to hold before the key.
   * @param {boolean} atCaret Whether the caret is where the key belongs.
   */
  function press(input, key, before, atCaret) {
    const event = { bubbles: true, composed: true, cancelable: true };
    const keyCode = key.toUpperCase().charCodeAt(0);
    const stroke = { ...event, key, keyCode, which: keyCode, code: (/\d/.test(key) ? "Digit" : "Key") + key.toUpperCase() };
    const insertion = { ...event, inputType: "insertText", data: key };
    // A page that takes the key for itself has to put it in the field.
    const isLeftToUs =
      input.dispatchEvent(new KeyboardEvent("keydown", stroke)) &&
      input.dispatchEvent(new KeyboardEvent("keypress", { ...stroke, charCode: key.charCodeAt(0) })) &&
      input.dispatchEvent(new InputEvent("beforeinput", insertion));
    // The command writes wherever the caret is, and the page may have moved that.
    if (isLeftToUs && !(atCaret && hasCaret(input) && input.ownerDocument.execCommand("insertText", false, key))) {
      input.value = before + key;
      input.dispatchEvent(new InputEvent("input", insertion));
    }
    input.dispatchEvent(new KeyboardEvent("keyup", stroke));
  }

  /**
   * @param {number} milliseconds
   * @returns {Promise<void>}
   */
  function pause(milliseconds) {
    return new Promise((resolve) => setTimeout(resolve, milliseconds));
  }

  /**
   * After what the field holds, such as a PIN, unless that is an earlier code.
   * @param {Field} field
   * @param {string} code
   * @returns {Promise<Result>}
   */
  async function write(field, code) {
    const [held, earlier] = [field.length === 1 && !isFree(field) ? field[0].value : "", written.get(field[0])];
    const kept = earlier && held.endsWith(earlier) ? held.slice(0, -earlier.length) : held;
    const share = code.length / field.length;
    const room = field.length >= FEWEST_BOXES ? 1 : field[0].maxLength;
    if (!Number.isInteger(share) || (room >= 0 && kept.length + share > room)) return { status: "wrongLength" };
    const holdsCode = () => {
      const text = field.map((input) => input.value).join("");
      return text.startsWith(kept) && text.slice(kept.length).replace(/[\s-]/g, "") === code;
    };
    // A page that submits by itself may empty the field at once.
    let [wasWhole, wasSent] = [false, false];
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    rootOf(field[0]).addEventListener("input", () => (wasWhole ||= holdsCode()), options);
    field[0].form?.addEventListener("formdata", () => (wasSent = true), options);
    field[0].form?.addEventListener("submit", () => (wasSent = true), options);

    for (const [position, key] of [...code].entries()) {
      const input = field[Math.floor(position / share)];
      for (let waited = 0; input.disabled && waited < NEXT_BOX_MILLISECONDS; waited += 10) await pause(10);
      if (!input.isConnected || input.disabled) break;
      // In a number's field the caret cannot be put after what is kept.
      const canPlaceCaret = !kept || input.selectionStart !== null;
      if (position % share === 0) {
        input.focus();
        if (!kept) input.select();
        else if (canPlaceCaret) input.setSelectionRange(kept.length, held.length);
      }
      press(input, key, position % share === 0 ? kept : input.value, canPlaceCaret);
      if ((position + 1) % share === 0) input.dispatchEvent(new Event("change", { bubbles: true }));
      // Lets the page take it in.
      await pause(0);
    }
    written.set(field[0], code);
    if (!wasSent) await pause(30);
    listening.abort();
    const hasMovedOn = wasSent || field.some((input) => !input.isConnected || input.disabled);
    return { status: holdsCode() || (wasWhole && hasMovedOn) ? "done" : "notTaken" };
  }

  // A sandboxed page has a site's address, but not its origin.
  if (self.origin !== task.origin) return { status: "pageChanged" };

  const ticket = `${task.ticket} ${location.href}`;
  if (task.step === "look") {
    world.countersign?.stop?.();
    world.countersign = { ticket };
    const all = fields();
    if (sureField(all)) return { status: "found" };
    const inputs = all.map(([first]) => first);
    return { status: inputs.map(faceOf).some(isInReach) || inputs.some(canBeSeen) ? "unsure" : "noField" };
  }
  const job = world.countersign;
  if (job?.ticket !== ticket) return { status: "pageChanged" };
  if (task.step === "pick") {
    job.picked = await pickedField();
    return { status: job.picked ? "found" : "cancelled" };
  }
  delete world.countersign;
  const field = job.picked ?? sureField(fields());
  return field && task.code ? write(field, task.code) : { status: "noField" };
}
