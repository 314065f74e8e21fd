// Runs in a page that `gwtc serve` serves: follows changes, shows compile errors, and sends the page's log to the terminal.
(() => {
  const server = new URL("/__gwtc/", document.currentScript.src);
  const mark = Symbol.for(server.href);
  if (window[mark]) return;
  window[mark] = true;
  Error.stackTraceLimit = 100;

  let overlay = null;
  function showErrors(text) {
    overlay?.remove();
    if (text === "") return;
    overlay = document.createElement("pre");
    overlay.id = "gwtc-errors";
    overlay.setAttribute("role", "alert");
    overlay.textContent = text;
    overlay.style.cssText = `position: fixed; inset: 0; z-index: 2147483647; margin: 0; padding: 24px; overflow: auto;
      background: #1c1416f2; color: #ffd9d9; font: 14px/1.5 ui-monospace, monospace; border-top: 6px solid #e5484d`;
    document.documentElement.append(overlay);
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

  new EventSource(new URL("events", server)).onmessage = ({ data }) => {
    const event = JSON.parse(data);
    if (event.kind === "errors") showErrors(event.text);
    else if (event.kind === "stylesheets") swapStylesheets();
    else location.reload();
  };

  let unsent = [];
  let sending = Promise.resolve();
  function log(text, origin) {
    if (unsent.push({ text, origin }) > 1) return;
    sending = sending.then(() => {
      const body = JSON.stringify(unsent);
      unsent = [];
      const headers = { "content-type": "application/json" };
      return fetch(new URL("log", server), { method: "POST", headers, body }).catch(() => {});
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
  addEventListener("error", ({ error, message }) => {
    const stack = String(error?.stack ?? "");
    log(`Uncaught ${stack.includes(error?.message) ? stack : `${error ?? message}\n${stack}`}`, "");
  });
  addEventListener("unhandledrejection", ({ reason }) => log(`Uncaught ${reason?.stack ?? reason}`, ""));
})();
