/** The class files that earlier builds have looked for, so that a later one can tell which have changed, come or gone. */
import { InputError } from "../../diagnostics/input-error.ts";
import { digestOf } from "../../files/digests.ts";
import type { SourcePath } from "../declare/class-table.ts";

/** By path. That of a file which is not there is empty. */
export type ClassFileDigests = readonly (readonly [path: string, digest: string])[];

export class ClassFileRecord {
  readonly #digests: Map<string, string>;
  readonly #contents = new Map<string, Buffer>();

  constructor(digests: ClassFileDigests = []) {
    this.#digests = new Map(digests);
  }

  get digests(): ClassFileDigests {
    return [...this.#digests];
  }

  /** The same source path, whose class files are noted as they are read. */
  noting(sources: SourcePath): SourcePath {
    return {
      ...sources,
      classFile: (path) => {
        // One that is known keeps its digest, so that the next `refresh` finds a change since the last.
        if (!this.#digests.has(path)) this.#note(path, sources);
        return sources.classFile(path);
      },
    };
  }

  /** Gives the simple names of the top-level classes whose files differ. */
  refresh(sources: SourcePath): string[] {
    return this.digests.flatMap(([path, before]) => (this.#note(path, sources) === before ? [] : topLevelNameIn(path)));
  }

  /** The simple names of the top-level classes whose files may mention a class of that simple name. */
  usersOf(name: string): string[] {
    const isPlain = /^[ -~]*$/.test(name);
    return [...this.#contents].flatMap(([path, bytes]) =>
      !isPlain || bytes.includes(name) ? topLevelNameIn(path) : [],
    );
  }

  #note(path: string, sources: SourcePath): string {
    const file = sources.classFile(path);
    let digest = "";
    this.#contents.delete(path);
    try {
      if (file !== null) {
        const content = Buffer.from(file.read());
        // Messages name the file.
        digest = digestOf(file.displayPath, content);
        this.#contents.set(path, content);
      }
    } catch (error) {
      // It matters only if the compile needs the file, which then reads it again.
      if (!(error instanceof InputError)) throw error;
      digest = "unreadable";
    }
    this.#digests.set(path, digest);
    return digest;
  }
}

function topLevelNameIn(path: string): string {
  return path.replace(/^.*\//, "").replace(/\$.*|\.class$/, "");
}
