/** The process in which gwtc meets the mutants, so that a hang can be ended. It speaks as Oracle.java does. */
import { join } from "node:path";
import { createInterface } from "node:readline";
import { positionOf } from "../../src/diagnostics/bug-position.ts";
import type { Diagnostic } from "../../src/diagnostics/diagnostic.ts";
import { type Message, toMessages } from "../../src/diagnostics/render.ts";
import { compile } from "../../src/driver/compile.ts";
import { loadLibrary } from "../../src/driver/java-program.ts";
import { openClasspath } from "../../src/driver/open-classpath.ts";
import { wholeClasspath } from "../../src/driver/source-paths.ts";
import { Frontend } from "../../src/frontend/frontend.ts";
import type { SourceLevel } from "../../src/frontend/syntax/tokens.ts";
import type { Subject } from "./subjects.ts";

export interface Trial extends Subject {
  readonly level: SourceLevel;
  /** Most valid Java goes only as far as the IR, since the rest takes ten times as long. */
  readonly backEnd: "none" | "draft" | "optimized";
}

export interface Verdict {
  /** The first fault of a kind that the JDK looks for too, or nothing. */
  readonly fault: string;
  readonly crash: string | null;
}

const library = loadLibrary();

function firstError(messages: readonly Message[]): string {
  const error = messages.find(({ severity }) => severity === "error");
  return error === undefined ? "" : [`${error.line}: ${error.message}`, ...error.hints].join("; ");
}

/** The front end alone gives the verdict on Java: a whole compile also wants a `main`, translations and so on. */
function checkJava({ folder, sources, level }: Trial): string {
  const diagnostics: Diagnostic[] = [];
  const report = (diagnostic: Diagnostic) => void diagnostics.push(diagnostic);
  const sourcePath = wholeClasspath(openClasspath({ classpath: [folder] }, report));
  const frontend = new Frontend(library, sourcePath, level, report, undefined, { strict: true });
  for (const path of sources) {
    for (const { name } of frontend.classes.open(path).unit?.classes.values() ?? []) frontend.load(name);
  }
  frontend.checkUnreached(sources);
  return firstError(toMessages(diagnostics));
}

async function faultOf(trial: Trial): Promise<string> {
  const { folder, path, target, backEnd } = trial;
  if (path.endsWith(".java")) {
    const fault = checkJava(trial);
    if (fault !== "" || backEnd === "none") return fault;
  }
  const draft = backEnd !== "optimized";
  const out = join(folder, "..", "module" in target ? "www" : "main.js");
  const { messages } = await compile({ ...target, classpath: [folder], out, draft, verify: true });
  return firstError(messages.filter(({ message }) => /well-formed XML|encoding|\bentity/.test(message)));
}

for await (const line of createInterface({ input: process.stdin })) {
  const verdict = await faultOf(JSON.parse(line)).then(
    (fault): Verdict => ({ fault, crash: null }),
    (error: Error): Verdict => ({
      fault: "",
      crash: `${positionOf(error)}: ${error.stack}`,
    }),
  );
  console.log(JSON.stringify(verdict));
}
