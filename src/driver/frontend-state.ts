/**
 * The cache's file of the front end's work: one line of JSON, and then the IR of each source file, which is decoded when a
 * compile reaches it. It holds the text of the project's sources, and of a jar's only a digest.
 */

import { once } from "../collections/once.ts";
import type { Answer } from "../collections/questions.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { SourceFile } from "../diagnostics/source-file.ts";
import type { ClassFileDigests } from "../frontend/class-files/class-file-record.ts";
import type { SourcePath } from "../frontend/declare/class-table.ts";
import type { Checked, KnownFile } from "../frontend/known-files.ts";
import { ClassReader, serializedOnce } from "../ir/serialize.ts";
import { readCacheFile, writeCacheFile } from "./cache-files.ts";
import type { Places } from "./places.ts";
import { withTexts } from "./places.ts";

export interface StateFile {
  readonly folder: string;
  readonly key: string;
  readonly places: Places;
}

export type Question = "hasFolder" | "admits" | "explainAbsence";

export interface FrontendState {
  /** Those whose files were listed or read. */
  readonly folders: readonly string[];
  readonly answers: readonly Answer<Question>[];
  readonly files: ReadonlyMap<string, KnownFile>;
  readonly classFiles: ClassFileDigests;
}

type Index = Omit<FrontendState, "files"> & { readonly files: readonly StoredFile[] };

interface StoredFile extends Omit<KnownFile, "file" | "checked"> {
  readonly path: string;
  readonly file: readonly [displayPath: string, text: string] | null;
  readonly checked: StoredChecked | null;
}

interface StoredChecked extends Pick<Checked, "names" | "inherited" | "generated"> {
  /** Offsets after the index. */
  readonly classes: readonly [start: number, end: number] | null;
  readonly warnings: readonly Omit<Diagnostic, "file">[];
}

/** What has been read need not be decoded to be written again. */
const encoded = new WeakMap<Checked, Buffer | null>();

export function readState({ folder, key, places }: StateFile, sources: SourcePath): FrontendState | null {
  return readCacheFile(folder, key, (content) => {
    const end = content.indexOf("\n");
    const index: Index = JSON.parse(content.toString("utf8", 0, end));
    const reader = new ClassReader();
    const revive = (path: string, file: SourceFile | null, { classes, warnings, ...rest }: StoredChecked): Checked => {
      const bytes = classes && content.subarray(end + 1 + classes[0], end + 1 + classes[1]);
      const decode = once(() => bytes && linesOf(bytes).map((text) => reader.read(text)));
      const checked = {
        ...rest,
        path,
        warnings: warnings.map((each) => ({ ...withTexts(each, places.restore), file: file ?? sources.read(path) })),
        get classes() {
          return decode();
        },
      };
      encoded.set(checked, bytes);
      return checked;
    };
    const files = index.files.map(({ path, file: stored, checked, ...rest }): [string, KnownFile] => {
      const file = stored && new SourceFile(places.restore(stored[0]), stored[1]);
      return [path, { ...rest, file, checked: checked && revive(path, file, checked) }];
    });
    return { ...index, files: new Map(files) };
  });
}

function linesOf(bytes: Buffer): string[] {
  return bytes.toString().split("\n").slice(0, -1);
}

export function writeState({ folder, key, places }: StateFile, state: FrontendState): void {
  writeCacheFile(folder, key, () => {
    const parts: Buffer[] = [];
    let length = 0;
    const store = (checked: Checked | null, file: SourceFile | null): StoredChecked | null => {
      if (checked === null || checked.warnings.some((each) => file !== null && each.file?.path !== file.path))
        return null;
      const bytes = bytesOf(checked);
      if (bytes !== null) parts.push(bytes);
      length += bytes?.length ?? 0;
      return {
        classes: bytes && [length - bytes.length, length],
        names: checked.names,
        inherited: checked.inherited,
        generated: checked.generated,
        warnings: checked.warnings.map(({ file: _, ...warning }) => withTexts(warning, places.hide)),
      };
    };
    const files = [...state.files].map(
      ([path, { file, digest, isGenerated, declared, mayHaveOverlay, checked }]): StoredFile => ({
        path,
        file: file === null || digest !== null ? null : [places.hide(file.path), file.text],
        digest,
        isGenerated,
        declared,
        mayHaveOverlay,
        checked: store(checked, file),
      }),
    );
    return Buffer.concat([Buffer.from(`${JSON.stringify({ ...state, files } satisfies Index)}\n`), ...parts]);
  });
}

function bytesOf(checked: Checked): Buffer | null {
  if (!encoded.has(checked)) {
    const lines = checked.classes?.map((each) => `${serializedOnce(each)}\n`);
    encoded.set(checked, lines ? Buffer.from(lines.join("")) : null);
  }
  return encoded.get(checked) ?? null;
}
