// Runs in a page that `gwtc serve` serves: follows changes, shows errors, and sends the page's log to the terminal.
// biome-ignore lint/correctness/noUnusedVariables: the server appends the call
function followServer(scriptUrl, revision) {
  const server = new URL("/__gwtc/", scriptUrl);
  const mark = Symbol.for(server.href);
  if (window[mark]) return;
  window[mark] = true;
  Error.stackTraceLimit = 100;

  let overlay = null;
  let compileErrors = "";
  let startFailure = "";
  function showErrors() {
    overlay?.remove();
    if (compileErrors === "" && startFailure === "") return;
    overlay = document.createElement("pre");
    overlay.id = "gwtc-errors";
    overlay.setAttribute("role", "alert");
    overlay.textContent = compileErrors || startFailure;
    overlay.style.cssText = `position: fixed; inset: 0; z-index: 2147483647; margin: 0; padding: 24px; overflow: auto;
      background: #1c1416f2; color: #ffd9d9; font: 14px/1.5 ui-monospace, monospace; border-top: 6px solid #e5484d`;
    if (compileErrors === "") overlay.prepend(closeButton());
    document.documentElement.append(overlay);
  }

  /** What the program has built before it failed may be worth a look. */
  function closeButton() {
    const button = Object.assign(document.createElement("input"), { type: "button", value: "Close" });
    button.style.cssText = "float: right; font: inherit";
    button.onclick = () => {
      startFailure = "";
      showErrors();
    };
    return button;
  }

  /** The old sheet stays until the new one is there, so that the page does not flash. */
  function swapStylesheets() {
    for (const link of document.querySelectorAll("link[rel=stylesheet]")) {
      const url = new URL(link.href);
      if (url.origin !== server.origin) continue;
      url.searchParams.set("gwtc", Date.now());
      const fresh = Object.assign(link.cloneNode(), { href: url.href });
      fresh.onload = fresh.onerror = () => link.remove();
      link.after(fresh);
    }
  }

  /** A server that has been away may have other code. */
  function follow(wasAway) {
    const socket = new WebSocket(new URL(`events?revision=${revision}`, server).href.replace("http", "ws"));
    socket.onmessage = ({ data }) => {
      const event = JSON.parse(data);
      if (wasAway || event.kind === "reload") location.reload();
      else if (event.kind === "stylesheets") swapStylesheets();
      else {
        compileErrors = event.text;
        showErrors();
      }
    };
    socket.onclose = () => setTimeout(follow, 1000, true);
  }
  follow(false);

  function post(path, value) {
    const headers = { "content-type": "application/json" };
    return fetch(new URL(path, server), { method: "POST", headers, body: JSON.stringify(value) });
  }

  let unsent = [];
  let sending = Promise.resolve();
  function log(text, origin) {
    if (unsent.push({ text, origin }) > 1) return;
    sending = sending.then(() => {
      const entries = unsent;
      unsent = [];
      return post("log", entries).catch(() => {});
    });
  }

  // System.out, System.err and GWT.log end in these.
  for (const level of ["log", "error"]) {
    const original = console[level];
    console[level] = (...values) => {
      const origin = new Error().stack;
      if (origin.includes("gwtc.program.js")) log(values.map(String).join(" "), origin);
      original.apply(console, values);
    };
  }

  /** A Java exception without a stack holds the `Error` that was made with it. A field `cause` is `cause$`. */
  function describe(thrown, seen = []) {
    const origin = thrown?.stack ? thrown : Object.values(Object(thrown)).find((value) => value?.stack);
    const stack = String(origin?.stack ?? "");
    // V8 begins a stack with the error's text.
    const frames = stack.startsWith(String(origin)) ? stack.slice(String(origin).length) : `\n${stack}`;
    const cause = thrown?.cause$;
    const causes = cause && !seen.includes(cause) ? `\nCaused by: ${describe(cause, [...seen, thrown])}` : "";
    return `${String(thrown)}${frames.trimEnd()}${causes}`;
  }
  addEventListener("error", ({ error, message }) => log(`Uncaught ${describe(error ?? message)}`, ""));
  addEventListener("unhandledrejection", ({ reason }) => log(`Uncaught ${describe(reason)}`, ""));
  addEventListener("gwtc-start-failure", async ({ detail }) => {
    // Without gwt-user, the error only names the Java exception, whose stack the program has just printed.
    const named = String(detail?.message ?? detail);
    const printed = unsent.map(({ text }) => text).join("\n");
    const start = printed.lastIndexOf(named.split("\n")[0], printed.length - named.length);
    const stack = await (await post("stack", start < 0 ? describe(detail) : printed.slice(start))).text();
    startFailure = `The module has failed to start.\n\n${stack}`;
    showErrors();
  });
}
