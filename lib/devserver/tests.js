// Runs before a test program, in a page or in Node: fetches each test from `gwtc test`, and sends back how it ended.
((host) => {
  Error.stackTraceLimit = 100;
  const send = globalThis.fetch.bind(globalThis);
  let queue = Promise.resolve();
  /** Messages arrive in order. Each carries the number of this process, so that one of an earlier process is dropped. */
  function post(message) {
    const body = JSON.stringify({ ...message, launch: host.launch });
    const request = { method: "POST", headers: { "content-type": "application/json" }, body };
    queue = queue.then(() => send(`${host.url}__gwtc/tests`, request)).then((response) => response.json());
    return queue;
  }

  for (const level of ["log", "error"]) console[level] = (...values) => void post({ output: values.join(" ") });
  let fail = (error) => post({ crash: String(error?.stack ?? error) });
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
      const [status, trace] = await new Promise((resolve) => run(next, (...outcome) => resolve(outcome)));
      ({ next } = await post({ result: { status, trace, trials } }));
    }
  };
})(globalThis.gwtcTestHost);
