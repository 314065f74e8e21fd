/**
 * Keeps the front end's work from one compile to the next, in a file for each program. A program that has none yet begins
 * with the part of another's that came from jars. Files are compared by their content, never by time stamps.
 */

import { Questions } from "../collections/questions.ts";
import { InputError } from "../diagnostics/input-error.ts";
import { digestOf } from "../files/digests.ts";
import { ClassFileRecord } from "../frontend/class-files/class-file-record.ts";
import { type SourcePath, topLevelNameOf } from "../frontend/declare/class-table.ts";
import { type Checked, type KnownFile, knownFile } from "../frontend/known-files.ts";
import type { LibraryImage } from "../frontend/library/image.ts";
import type { SourceLevel } from "../frontend/syntax/tokens.ts";
import { UnitCache } from "../frontend/unit-cache.ts";
import { joinPath, splitPath } from "../modules/classpath.ts";
import type { FrontendState, Question, StateFile } from "./frontend-state.ts";
import { readState, writeState } from "./frontend-state.ts";

export class DiskCache {
  /** The compile must use this one, which notes what it is asked. */
  readonly sources: SourcePath;
  readonly units: UnitCache;
  readonly #folders = new Set<string>();
  readonly #questions = new Questions<Question>((question, argument) => {
    const result = this.actual[question](argument);
    // An explanation may name a path of this machine.
    return typeof result === "string" ? digestOf(result) : String(result);
  });
  readonly #restored = new Set<Checked | null>([null]);
  readonly #isFirst: boolean;

  constructor(
    private readonly own: StateFile,
    private readonly shared: StateFile,
    private readonly actual: SourcePath,
    private readonly library: LibraryImage,
    private readonly level: SourceLevel | null,
  ) {
    this.sources = this.#noting();
    const state = readState(own, actual);
    this.#isFirst = state === null;
    const start = state ?? readState(shared, actual);
    const restored = start && unlessUnreadable(() => this.#restore(start));
    this.units = restored ?? new UnitCache(level);
    if (restored === null) this.units.refresh(new Set(), this.sources);
  }

  #noting(): SourcePath {
    const { actual } = this;
    const inFolder =
      <Result>(ask: (path: string) => Result) =>
      (path: string): Result => {
        this.#folders.add(splitPath(path)[0]);
        return ask(path);
      };
    return {
      ...actual,
      hasFolder: this.#questions.noting("hasFolder", actual.hasFolder),
      admits: this.#questions.noting("admits", actual.admits),
      explainAbsence: this.#questions.noting("explainAbsence", actual.explainAbsence),
      filesIn: (folder) => {
        this.#folders.add(folder);
        return actual.filesIn(folder);
      },
      read: inFolder(actual.read),
      packed: inFolder(actual.packed),
    };
  }

  #restore({ folders, answers, files, classFiles }: FrontendState): UnitCache {
    for (const folder of folders) this.#folders.add(folder);
    const differing = answers.filter(
      ([question, argument, answer]) => this.#questions.note(question, argument) !== answer,
    );
    for (const { checked } of files.values()) this.#restored.add(checked);
    const units = new UnitCache(this.level, files, new ClassFileRecord(classFiles));
    const names = differing.map(([, argument]) => splitPath(argument)[1].replace(/\.java$/, ""));
    units.refresh(this.#visiblePaths(), this.sources, names);
    return units;
  }

  #visiblePaths(): Set<string> {
    const paths = [...this.#folders].flatMap((folder) =>
      this.actual.filesIn(folder).map((name) => joinPath(folder, name)),
    );
    return new Set(paths.filter((path) => !this.library.has(topLevelNameOf(path))));
  }

  save(): void {
    const known = this.units.files;
    const count = known.size;
    this.units.dropLeftovers();
    const fresh = [...known].filter(([, { checked }]) => !this.#restored.has(checked));
    if (fresh.length === 0 && known.size === count) return;
    unlessUnreadable(() => {
      const state = this.#state();
      writeState(this.own, state);
      if (this.#isFirst && fresh.some(([path]) => this.actual.isInJar(path)))
        writeState(this.shared, this.#ofJars(state));
    });
  }

  #state(): FrontendState {
    const files = new Map<string, KnownFile>(this.units.files);
    for (const path of this.#visiblePaths()) {
      const plain = knownFile(path, this.actual);
      files.set(path, { ...plain, ...files.get(path), digest: plain.digest });
    }
    const classFiles = this.units.classFiles.digests;
    return { folders: [...this.#folders], answers: this.#questions.answers, files, classFiles };
  }

  /** What would be left if the project's files were deleted. */
  #ofJars({ folders, answers, files, classFiles }: FrontendState): FrontendState {
    const written = [...files].flatMap(([path, known]) => (known.isGenerated ? [] : [[path, { ...known }] as const]));
    const units = new UnitCache(this.level, written);
    units.refresh(new Set(written.map(([path]) => path).filter((path) => this.actual.isInJar(path))), this.actual);
    const withJars = new Set([...units.files.keys()].map((path) => splitPath(path)[0]));
    const own = new Set([...files.keys()].map((path) => splitPath(path)[0]));
    const dropped = new Set([...own].filter((folder) => !withJars.has(folder) && !units.reach.isSeen(folder)));
    const isKept = (path: string) => !dropped.has(splitPath(path)[0]);
    return {
      folders: folders.filter((folder) => !dropped.has(folder)),
      answers: answers.filter(([, path]) => isKept(path)),
      files: units.files,
      classFiles: classFiles.filter(([path]) => isKept(path)),
    };
  }
}

/** A file that cannot be read matters only if the compile needs it. */
function unlessUnreadable<T>(work: () => T): T | null {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}
