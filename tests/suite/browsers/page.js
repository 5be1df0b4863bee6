// The test site's one page. Its address names a layout, and it tells the server what its fields hold.
/* global React, ReactDOM */

const query = new URLSearchParams(location.search);
const form = document.querySelector("form");
const html = (markup) => form.insertAdjacentHTML("afterbegin", markup);
const FIELD = '<label>Enter your code <input name="otp" autocomplete="one-time-code"></label>';
let [root, selector] = [document, "input"];
/** What React holds, where it is in charge. */
let state = null;
/** What the field has to keep before the code. */
let kept = "";

/** Each box is enabled once the one before is filled. */
function Controlled({ count }) {
  const [values, setValues] = React.useState(Array(count).fill(""));
  state = values;
  return values.map((value, key) =>
    React.createElement("input", {
      key,
      value,
      size: count > 1 ? 1 : 20,
      placeholder: count > 1 ? "" : "Authenticator code",
      disabled: key > 0 && !values[key - 1],
      onChange: (event) => setValues(values.with(key, event.target.value)),
    }),
  );
}

function react(count) {
  const app = ReactDOM.createRoot(form.appendChild(document.createElement("div")));
  ReactDOM.flushSync(() => app.render(React.createElement(Controlled, { count })));
}

const layouts = {
  field: () => html(`<input name="search" autofocus> ${FIELD}`),
  boxes: () => html('<input maxlength="1" size="1">'.repeat(6)),
  eight: () => html('<input maxlength="1" size="1">'.repeat(8)),
  halves: () => html('<input maxlength="3" size="3">'.repeat(2)),
  // Only the last asks for a code, and it lets only digits through, by their old key codes.
  decoys() {
    const decoys = ['id="verify-username"', 'name="recovery_code" id="mfa"', 'name="footprint"', 'name="q" autofocus'];
    html(`${decoys.map((decoy) => `<p><input ${decoy}>`).join("")}<p><input name="user[code]" maxlength="6"> From your authenticator`);
    form.addEventListener("keydown", (event) => event.keyCode < 13 && event.preventDefault());
    selector = "[name*=user]";
  },
  react: () => react(1),
  reactBoxes: () => react(6),
  shadow() {
    root = form.appendChild(document.createElement("div")).attachShadow({ mode: "open" });
    root.innerHTML = FIELD;
    root.addEventListener("keydown", ({ key }) => key === "Enter" && form.requestSubmit());
  },
  hidden() {
    const styles = ["display:none", "visibility:hidden", "opacity:0", "filter:opacity(0)", "position:absolute;left:-999px"];
    styles.push("height:0;overflow:clip", "clip-path:inset(100%)", "height:30px;overflow:hidden;line-height:300px");
    html(FIELD.replace("<input", '<input style="position:absolute;clip:rect(0,0,0,0)"'));
    html(styles.map((style) => `<div style="${style}">${FIELD}</div>`).join("") + '<input type="hidden" name="otp">');
  },
  // Nothing says that the code goes after the PIN.
  pin() {
    html('<p><input name="user" value="ann" autofocus><p><label>Secret word <input name="pin" type="password" value="1234"></label>');
    selector = "[name=pin]";
    kept = "1234";
  },
  belowTheFold() {
    html(FIELD);
    form.append(Object.assign(document.createElement("div"), { style: "height: 3000px" }));
    layouts.picture();
  },
  key: () => html(`Key: <p style="display: flex; gap: 1em">${query.get("with").toLowerCase().replace(/.{4}/g, "<code>$&</code>")}</p>${FIELD}`),
  frame: () => form.append(Object.assign(document.createElement("iframe"), { src: query.get("with") })),
  picture: () => form.append(Object.assign(new Image(), { src: `/qr?${encodeURIComponent(query.get("with"))}` })),
  link: () => form.append(Object.assign(document.createElement("a"), { href: query.get("with"), text: "Open the app" })),
};
layouts[query.get("layout")]();

const values = () => state ?? [...root.querySelectorAll(selector)].map(({ value }) => (value.startsWith(kept) ? value.slice(kept.length) : "lost"));
const post = (path, body) => fetch(path, { method: "POST", body }).then((reply) => reply.text());

form.addEventListener("submit", (event) => {
  event.preventDefault();
  post("/verify", values().join(""));
});

addEventListener("load", async () => {
  for (;;) {
    const report = { address: location.href, text: values().join(""), isTop: self === top };
    const next = await post("/report", JSON.stringify(report));
    if (next) return location.assign(next);
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
});
