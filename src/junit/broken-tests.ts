/** Finds the test methods and classes that a compile's errors belong to, so that all the others still run. */
import type { Message } from "../diagnostics/render.ts";
import type { SourceFile } from "../diagnostics/source-file.ts";
import { allLeaves, type HarnessInput, tablesOf } from "./harness.ts";
import type { Root } from "./plan.ts";

/** Where a test method's statements are: from after its `{` to before its `}`. */
export interface TestBody {
  /** Under its classpath entry. */
  readonly path: string;
  readonly file: SourceFile;
  readonly start: number;
  readonly end: number;
}

/** The classes of one program. */
export interface Group extends HarnessInput {
  /** Modules besides its own. */
  readonly inherits?: readonly string[];
  /** The bodies that are known not to compile. They are left out, and their tests fail. */
  readonly broken: readonly TestBody[];
}

interface Listener {
  onErrors(messages: readonly Message[]): void;
  onBrokenClass(test: Root): void;
}

/** `run` gives null when the group has compiled and run, and else the messages of its compile. */
export async function runWhatCompiles(
  group: Group,
  run: (group: Group) => Promise<readonly Message[] | null>,
  listener: Listener,
): Promise<void> {
  const messages = await run(group);
  if (messages === null) return;
  const { roots: tests, broken } = group;
  const errors = messages.filter(({ severity }) => severity === "error");
  const found = brokenBodies(tests, errors).filter((body) => !broken.some((known) => isSame(known, body)));
  if (found.length > 0) {
    listener.onErrors(errors.filter((error) => found.some((body) => holds(body, error))));
    return runWhatCompiles({ ...group, broken: [...broken, ...found] }, run, listener);
  }
  const [only] = tests;
  if (only !== undefined && tests.length === 1) {
    listener.onErrors(messages);
    return listener.onBrokenClass(only);
  }
  // The classes whose own files have errors go alone. Errors elsewhere may be any class's, so the group is halved.
  const suspects = tests.filter((test) =>
    bodiesOf(test).some(({ file }) => errors.some(({ path }) => path === file.path)),
  );
  const half = tests.length >> 1;
  const parts =
    suspects.length > 0
      ? [tests.filter((test) => !suspects.includes(test)), ...suspects.map((test) => [test])]
      : [tests.slice(0, half), tests.slice(half)];
  for (const part of parts.filter(({ length }) => length > 0)) {
    const own = broken.filter((body) => part.some((test) => bodiesOf(test).some((one) => isSame(one, body))));
    await runWhatCompiles({ ...group, roots: part, broken: own }, run, listener);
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
function brokenBodies(tests: readonly Root[], errors: readonly Message[]): TestBody[] {
  const bodies = tests.flatMap((test) => bodiesOf(test));
  const byPlace = new Map(bodies.map((body) => [`${body.path}:${body.start}`, body]));
  return [...byPlace.values()].filter((body) => errors.some((error) => holds(body, error)));
}

/** Of all its classes' test methods, whether or not they are to run. One that expects an exception could pass by throwing. */
function bodiesOf({ parts }: Root): TestBody[] {
  const leaves = allLeaves(parts);
  const types = [
    ...tablesOf(leaves).map(({ type }) => type),
    ...leaves.flatMap((leaf) => (leaf.kind === "annotated" ? leaf.levels.map(({ type }) => type) : [])),
  ];
  const expecting = leaves.flatMap((leaf) => (leaf.kind === "annotated" && leaf.expected ? leaf.call.method.name : []));
  return [...new Set(types.flatMap(({ ancestors }) => ancestors))]
    .flatMap(({ methods }) => methods)
    .filter(({ name, annotations }) => name.startsWith("test") || annotations.some((one) => one.name === "Test"))
    .flatMap(({ name, owner: { path }, place, body }) =>
      path && place && body && !expecting.includes(name)
        ? { path, file: place.file, start: body.start + 1, end: body.end - 1 }
        : [],
    );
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
