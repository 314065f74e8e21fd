/**
 * Keeps the front end's work from one compile to the next, in a file for each program. That holds the text of every
 * source that could be seen, and no time stamps.
 */

import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { InputError } from "../diagnostics/input-error.ts";
import { SourceFile } from "../diagnostics/source-file.ts";
import { type ClassFileDigests, ClassFileRecord } from "../frontend/class-files/class-file-record.ts";
import { type SourcePath, topLevelNameOf } from "../frontend/declare/class-table.ts";
import type { LibraryImage } from "../frontend/library/image.ts";
import type { SourceLevel } from "../frontend/syntax/tokens.ts";
import { type Checked, type KnownFile, UnitCache } from "../frontend/unit-cache.ts";
import { ClassReader, serializedOnce } from "../ir/serialize.ts";
import { joinPath, splitPath } from "../modules/classpath.ts";
import { readCacheFile, writeCacheFile } from "./cache-files.ts";
import type { Places } from "./places.ts";
import { withTexts } from "./places.ts";

type Question = "hasFolder" | "admits";

interface Stored {
  /** Those whose files were listed or read. */
  readonly folders: readonly string[];
  readonly answers: readonly (readonly [Question, argument: string, answer: boolean])[];
  readonly files: readonly StoredFile[];
  readonly classFiles: ClassFileDigests;
}

interface StoredFile {
  readonly path: string;
  readonly displayPath: string;
  readonly text: string;
  readonly isGenerated: boolean;
  readonly checked: { readonly classes: readonly string[] | null; readonly warnings: readonly StoredWarning[] } | null;
}

type StoredWarning = Omit<Diagnostic, "file">;

export class DiskCache {
  /** The compile must use this one, which notes what it is asked. */
  readonly sources: SourcePath;
  readonly units: UnitCache;
  readonly #key: string;
  readonly #folders = new Set<string>();
  readonly #answers = new Map<string, Stored["answers"][number]>();
  /** Each file is read once, so that the compile and the cache see the same text. */
  readonly #read = new Map<string, SourceFile>();
  readonly #restored = new Set<Checked | null>([null]);

  /** `program` tells this program from all others, and from itself read in another way. */
  constructor(
    private readonly folder: string,
    program: string,
    private readonly places: Places,
    private readonly actual: SourcePath,
    private readonly library: LibraryImage,
    level: SourceLevel | null,
  ) {
    this.#key = JSON.stringify([program, level]);
    this.sources = this.#noting();
    this.units = this.#restore(level) ?? new UnitCache(level);
  }

  #noting(): SourcePath {
    const { actual } = this;
    const ask = (question: Question, argument: string): boolean => {
      const key = `${question} ${argument}`;
      const answer = this.#answers.get(key) ?? [question, argument, actual[question](argument)];
      this.#answers.set(key, answer);
      return answer[2];
    };
    return {
      ...actual,
      hasFolder: (folder) => ask("hasFolder", folder),
      admits: (path) => ask("admits", path),
      filesIn: (folder) => {
        this.#folders.add(folder);
        return actual.filesIn(folder);
      },
      read: (path) => {
        this.#folders.add(splitPath(path)[0]);
        const file = this.#read.get(path) ?? actual.read(path);
        this.#read.set(path, file);
        return file;
      },
    };
  }

  #restore(level: SourceLevel | null): UnitCache | null {
    const stored = readCacheFile(this.folder, this.#key, (content): Stored => JSON.parse(content.toString()));
    if (stored === null || stored.answers.some(([question, of, answer]) => this.sources[question](of) !== answer))
      return null;
    for (const folder of stored.folders) this.#folders.add(folder);
    const files = this.#visibleFiles();
    if (files === null) return null;
    const reader = new ClassReader();
    const units = new UnitCache(
      level,
      stored.files.map((each) => [each.path, this.#revive(each, reader)]),
      new ClassFileRecord(stored.classFiles),
    );
    units.refresh(files, this.actual);
    return units;
  }

  #revive({ path, displayPath, text, isGenerated, checked }: StoredFile, reader: ClassReader): KnownFile {
    const file = new SourceFile(this.places.restore(displayPath), text);
    if (checked === null) return { file, isGenerated, checked: null };
    const classes = checked.classes?.map((serialized) => reader.read(serialized));
    const warnings = checked.warnings.map((warning) => ({ ...withTexts(warning, this.places.restore), file }));
    const revived = { path, file, classes: classes ?? null, warnings };
    this.#restored.add(revived);
    return { file, isGenerated, checked: revived };
  }

  /** Null if one cannot be read, which matters only if the compile needs it. */
  #visibleFiles(): Map<string, SourceFile> | null {
    const paths = [...this.#folders]
      .flatMap((folder) => this.actual.filesIn(folder).map((name) => joinPath(folder, name)))
      .filter((path) => !this.library.has(topLevelNameOf(path)));
    try {
      return new Map(paths.map((path) => [path, this.sources.read(path)]));
    } catch (error) {
      if (error instanceof InputError) return null;
      throw error;
    }
  }

  save(): void {
    const known = this.units.files;
    if ([...known.values()].every(({ checked }) => this.#restored.has(checked))) return;
    const visible = this.#visibleFiles();
    if (visible === null) return;
    const all = new Map([...[...known].map(([path, { file }]) => [path, file] as const), ...visible]);
    const files = [...all].map(([path, { path: displayPath, text }]): StoredFile => {
      const checked = this.#store(known.get(path)?.checked ?? null);
      return { path, displayPath: this.places.hide(displayPath), text, isGenerated: !visible.has(path), checked };
    });
    const stored: Stored = {
      folders: [...this.#folders],
      answers: [...this.#answers.values()],
      files,
      classFiles: this.units.classFiles.digests,
    };
    writeCacheFile(this.folder, this.#key, () => Buffer.from(JSON.stringify(stored)));
  }

  #store(checked: Checked | null): StoredFile["checked"] {
    if (checked === null || checked.warnings.some(({ file }) => file?.path !== checked.file.path)) return null;
    return {
      classes: checked.classes?.map(serializedOnce) ?? null,
      warnings: checked.warnings.map(({ file: _, ...warning }) => withTexts(warning, this.places.hide)),
    };
  }
}
