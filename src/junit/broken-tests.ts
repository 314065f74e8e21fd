/** Finds the test methods and classes that a compile's errors belong to, so that all the others still run. */
import type { Message } from "../diagnostics/render.ts";
import type { SourceFile } from "../diagnostics/source-file.ts";
import type { MethodInfo } from "../generators/generator.ts";
import type { TestClass } from "./discovery.ts";

/** Where a test method's statements are: from after its `{` to before its `}`. */
export interface TestBody {
  /** Under its classpath entry. */
  readonly path: string;
  readonly file: SourceFile;
  readonly start: number;
  readonly end: number;
}

/** Test classes of one module. */
export interface Group {
  readonly tests: readonly TestClass[];
  /** The bodies that are known not to compile. They are left out, and their tests fail. */
  readonly broken: readonly TestBody[];
}

interface Listener {
  onErrors(messages: readonly Message[]): void;
  onBrokenClass(test: TestClass): void;
}

/** `run` gives null when the group has compiled and run, and else the messages of its compile. */
export async function runWhatCompiles(
  group: Group,
  run: (group: Group) => Promise<readonly Message[] | null>,
  listener: Listener,
): Promise<void> {
  const messages = await run(group);
  if (messages === null) return;
  const { tests, broken } = group;
  const errors = messages.filter(({ severity }) => severity === "error");
  const found = brokenBodies(tests, errors).filter((body) => !broken.some((known) => isSame(known, body)));
  if (found.length > 0) {
    listener.onErrors(errors.filter((error) => found.some((body) => holds(body, error))));
    return runWhatCompiles({ tests, broken: [...broken, ...found] }, run, listener);
  }
  const [only] = tests;
  if (only !== undefined && tests.length === 1) {
    listener.onErrors(messages);
    return listener.onBrokenClass(only);
  }
  // The classes whose own files have errors go alone. Errors elsewhere may be any class's, so the group is halved.
  const suspects = tests.filter((test) =>
    [...test.bodies.values()].some(({ file }) => errors.some(({ path }) => path === file.path)),
  );
  const half = tests.length >> 1;
  const parts =
    suspects.length > 0
      ? [tests.filter((test) => !suspects.includes(test)), ...suspects.map((test) => [test])]
      : [tests.slice(0, half), tests.slice(half)];
  for (const part of parts.filter(({ length }) => length > 0)) {
    const own = broken.filter((body) =>
      part.some((test) => [...test.bodies.values()].some((one) => isSame(one, body))),
    );
    await runWhatCompiles({ tests: part, broken: own }, run, listener);
  }
}

function isSame(one: TestBody, other: TestBody | undefined): boolean {
  return one.path === other?.path && one.start === other.start;
}

function holds({ file, start, end }: TestBody, { path, line, column }: Message): boolean {
  if (path !== file.path || line === null || column === null) return false;
  const offset = file.offsetOf({ line, column });
  return start <= offset && offset <= end;
}

/** The bodies that have errors, each once, though several classes may inherit it. */
function brokenBodies(tests: readonly TestClass[], errors: readonly Message[]): TestBody[] {
  const bodies = tests.flatMap((test) => [...test.bodies.values()]);
  const byPlace = new Map(bodies.map((body) => [`${body.path}:${body.start}`, body]));
  return [...byPlace.values()].filter((body) => errors.some((error) => holds(body, error)));
}

export function isBroken(test: TestClass, method: MethodInfo, broken: readonly TestBody[]): boolean {
  return broken.some((body) => isSame(body, test.bodies.get(method)));
}

/** The text of each file that has such bodies, by path. They only throw, and every other line stays where it was. */
export function withoutBodies(broken: readonly TestBody[]): Map<string, string> {
  const texts = new Map<string, string>();
  for (const { path, file, start, end } of [...broken].sort((a, b) => b.start - a.start)) {
    const text = texts.get(path) ?? file.text;
    const lineBreaks = text.slice(start, end).match(/\r\n?|\n/g) ?? [];
    const stub = `throw new java.lang.Error("it does not compile");${"\n".repeat(lineBreaks.length)}`;
    texts.set(path, text.slice(0, start) + stub + text.slice(end));
  }
  return texts;
}
