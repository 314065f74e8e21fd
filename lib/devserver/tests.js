// Runs before a test program, in a page or in Node: takes each order of `gwtc test`, and sends back what comes of it.
((host) => {
  Error.stackTraceLimit = 100;
  const page = globalThis.location?.pathname;
  /** In characters. With each one escaped, a message still fits the server's limit. */
  const LONGEST_TEXT = 500_000;
  const LINES_SENT_AT_ONCE = 100;
  const { parse, stringify } = JSON;
  const later = globalThis.setTimeout.bind(globalThis);
  /** Each message carries the number of this process, so that one of an earlier process is dropped. */
  const bodyOf = (message) => stringify({ ...message, launch: host.launch });

  /** A test may compute for minutes without a pause, so `exchange` waits for its reply. `ask` lets timers run meanwhile. */
  function pipeChannel() {
    const { readSync, writeSync } = require("node:fs");
    const chunk = Buffer.alloc(65536);
    const exchange = (message) => {
      const bytes = Buffer.from(`${bodyOf(message)}\n`);
      for (let sent = 0; sent < bytes.length; ) sent += writeSync(3, bytes, sent);
      let reply = "";
      while (!reply.endsWith("\n")) {
        const count = readSync(3, chunk);
        if (count === 0) process.exit();
        reply += chunk.toString("latin1", 0, count);
      }
      return parse(reply);
    };
    return { exchange, ask: (message) => new Promise(setImmediate).then(() => exchange(message)) };
  }

  function httpChannel() {
    const address = `${host.url}__gwtc/tests`;
    const headers = { "content-type": "application/json" };
    // A test may put its own in their place.
    const post = fetch.bind(globalThis);
    const Request = XMLHttpRequest;
    const { open, send, setRequestHeader } = Request.prototype;
    const exchange = (message) => {
      try {
        const request = new Request();
        open.call(request, "POST", address, false);
        setRequestHeader.call(request, "content-type", headers["content-type"]);
        send.call(request, bodyOf(message));
        return parse(request.responseText);
      } catch {
        // A page that is being left may not wait.
        post(address, { method: "POST", headers, body: bodyOf(message), keepalive: true }).catch(() => {});
        return {};
      }
    };
    const ask = (message) =>
      post(address, { method: "POST", headers, body: bodyOf(message) }).then(
        (response) => response.json(),
        () => {
          // Nothing else ends Firefox when gwtc has been killed.
          later(() => close(), 2000);
          return {};
        },
      );
    return { exchange, ask };
  }
  const { exchange, ask } = page === undefined ? pipeChannel() : httpChannel();

  function shortened(text) {
    const excess = text.length - LONGEST_TEXT;
    const half = LONGEST_TEXT / 2;
    return excess > 0 ? `${text.slice(0, half)}[${excess} characters left out]${text.slice(-half)}` : text;
  }

  /** A test's first lines go at once, as they tell how far one that hangs has come. That is slow, so more go together. */
  let printed = 0;
  let batch = null;
  function flush() {
    const output = batch;
    batch = null;
    if (output !== null) exchange({ output });
  }
  function print(text) {
    const output = shortened(text);
    if (batch !== null && batch.length + output.length >= LONGEST_TEXT) flush();
    const isFirst = batch === null;
    batch = isFirst ? output : `${batch}\n${output}`;
    if (page === undefined || printed++ < LINES_SENT_AT_ONCE) flush();
    else if (isFirst) later(flush);
  }
  for (const level of ["log", "error"]) console[level] = (...values) => print(values.join(" "));

  // In Node, text goes straight out, until a test prints a stack: only the server can give that Java's lines.
  let isLineOpen = false;
  let withheld = null;
  for (const stream of page === undefined ? [process.stdout, process.stderr] : []) {
    const write = stream.write.bind(stream);
    stream.write = (text, ...rest) => {
      if (withheld === null && !String(text).includes("gwtc.program.js:")) {
        if (text.length > 0) isLineOpen = !String(text).endsWith("\n");
        return write(text, ...rest);
      }
      const lines = `${withheld ?? ""}${text}`.split("\n");
      withheld = lines.pop();
      if (lines.length > 0) print(lines.join("\n"));
      return true;
    };
  }

  /** A verdict begins a line. */
  function endOutput() {
    if (withheld) print(withheld);
    withheld = null;
    if (isLineOpen) process.stdout.write("\n");
    flush();
    printed = 0;
  }

  function send(message) {
    flush();
    return exchange(message);
  }

  /** Until the program has started, any error ends the run. */
  let fail = (error, place) => send({ crash: { text: shortened(String(error?.stack || error)), ...place } });
  let reject = fail;
  if (page === undefined) process.on("uncaughtException", (error) => fail(error));
  else {
    // No one is there to close a dialog.
    const dialog =
      (kind, answer) =>
      (text = "", proposal = "") => {
        print(`${kind}: ${text}`);
        return answer(proposal);
      };
    globalThis.alert = dialog("alert", () => {});
    globalThis.confirm = dialog("confirm", () => true);
    globalThis.prompt = dialog("prompt", String);
    addEventListener("pagehide", ({ isTrusted }) => isTrusted && send({ hasLeft: true }));
    addEventListener("error", ({ error, message, filename, lineno, colno }) =>
      fail(error ?? message, { message, url: filename, line: lineno, column: colno }),
    );
    addEventListener("unhandledrejection", ({ reason }) => reject(reason));
  }

  /** What `com.google.gwt.junit.client.impl.Host` calls. */
  const tests = {
    agent: globalThis.navigator?.userAgent ?? `Node ${process.version}`,
    hostName: new URL(host.url).hostname,
    trials: [],
    send,
    starts: (className, name, method) => send({ starts: { className, name, method } }).isWanted !== false,
    report(result) {
      endOutput();
      send({ result: { ...result, trace: shortened(result.trace), trials: tests.trials.splice(0) } });
    },
    async start(program) {
      fail = (error) => program.fail(error);
      reject = (reason) => typeof reason === "object" && program.reject(reason);
      tests.done = () => {};
      for (let { order } = await ask({ ready: tests.agent }); order; ) {
        if (order.kind === "reload") return location.replace(`${page}?launch=${order.launch}`);
        tests.answer = { leaves: [], instances: [], missing: [], failure: null };
        try {
          await new Promise((resolve) => {
            tests.done = resolve;
            program[order.kind](order.index);
          });
        } catch (error) {
          tests.answer.failure = String(error?.stack || error);
        }
        endOutput();
        ({ order } = await ask({ answer: tests.answer }));
      }
    },
  };
  globalThis.gwtcTests = tests;
})(globalThis.gwtcTestHost);
