// Runs before a test program, in a page or in Node: fetches each test from `gwtc test`, and sends back how it ended.
((host) => {
  Error.stackTraceLimit = 100;
  const send = globalThis.fetch.bind(globalThis);
  const page = globalThis.location?.pathname;
  const address = `${host.url}__gwtc/tests`;
  const XmlRequest = globalThis.XMLHttpRequest;
  /** In characters. With each one escaped, a message still fits the server's limit. */
  const LONGEST_TEXT = 500_000;
  const LINES_SENT_AT_ONCE = 100;
  const bodyOf = (message) => JSON.stringify({ ...message, launch: host.launch });
  const requestFor = (message) => ({
    method: "POST",
    headers: { "content-type": "application/json" },
    body: bodyOf(message),
  });
  let queue = Promise.resolve();
  /** Messages arrive in order. Each carries the number of this process, so that one of an earlier process is dropped. */
  function post(message) {
    queue = queue.then(() => send(address, requestFor(message))).then((response) => response.json());
    // Nothing else ends Firefox when gwtc has been killed. A request that fails as the page is left means nothing.
    queue.catch(() => setTimeout(() => (globalThis.close ?? process.exit)(), 2000));
    return queue;
  }

  function shortened(text) {
    const excess = text.length - LONGEST_TEXT;
    const half = LONGEST_TEXT / 2;
    return excess > 0 ? `${text.slice(0, half)}[${excess} characters left out]${text.slice(-half)}` : text;
  }

  /** False where there is no such request: in Node, and in a page that is being left. */
  function postAndWait(message) {
    try {
      const request = new XmlRequest();
      request.open("POST", address, false);
      request.setRequestHeader("content-type", "application/json");
      request.send(bodyOf(message));
      return true;
    } catch {
      return false;
    }
  }

  /** A test's first lines go at once, as they tell how far one that hangs has come. That is slow, so more go together. */
  let printed = 0;
  let batch = null;
  function print(text) {
    const output = shortened(text);
    if (printed++ < LINES_SENT_AT_ONCE && postAndWait({ output })) return;
    if (batch !== null && batch.output.length + output.length < LONGEST_TEXT) {
      batch.output += `\n${output}`;
      return;
    }
    const message = { output };
    batch = message;
    // Once its turn has come, it takes no more.
    queue = queue.then(() => {
      if (batch === message) batch = null;
    });
    post(message);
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
  }

  if (page !== undefined) {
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
    addEventListener("pagehide", ({ isTrusted }) => {
      if (isTrusted) send(address, { ...requestFor({ hasLeft: true }), keepalive: true }).catch(() => {});
    });
  }

  let fail = (error) => post({ crash: shortened(String(error?.stack ?? error)) });
  globalThis.process?.on("uncaughtException", (error) => fail(error));
  globalThis.addEventListener?.("error", ({ error, message }) => fail(error ?? message));

  let trials = [];
  globalThis.gwtcTestWaits = (milliseconds) => void post({ waits: milliseconds });
  globalThis.gwtcTestTrial = (milliseconds, variables) => void trials.push({ milliseconds, variables });
  globalThis.gwtcTestsReady = async (run, failCurrent) => {
    fail = failCurrent;
    const agent = globalThis.navigator?.userAgent ?? `Node ${process.version}`;
    for (let { next } = await post({ ready: agent }); next; ) {
      trials = [];
      printed = 0;
      if (next.launch !== undefined) return location.replace(`${page}?launch=${next.launch}`);
      const [status, trace] = await new Promise((resolve) =>
        run(next.test, agent, new URL(host.url).hostname, (...outcome) => resolve(outcome)),
      );
      endOutput();
      ({ next } = await post({ result: { status, trace: shortened(trace), trials } }));
    }
  };
})(globalThis.gwtcTestHost);
