/** Parses the files of a `CssResource`, and says where in them a node is. */
import { basename } from "node:path";
import postcss, { type ChildNode, CssSyntaxError, type Declaration, type Input, type Node, type Root } from "postcss";
import parseLeniently from "postcss-safe-parser";
import type { GeneratorContext, PlaceInfo } from "../../generator.ts";
import type { Piece } from "./pieces.ts";

export type Sheet = PlaceInfo["file"];

/** postcss puts the `*` or `_` of a hack for old browsers with the space before the name. */
export function propertyOf({ raws, prop }: Declaration): string {
  return (/[*_]$/.exec(raws.before ?? "")?.[0] ?? "") + prop;
}

/** The nodes of all the files, as if they were one. */
export class ParsedCss {
  readonly roots: Root[] = [];
  readonly #sheets = new Map<Input | undefined, Sheet>();
  /** A stylesheet may be read once for each direction. */
  readonly #said = new Set<string>();
  #failed = false;

  constructor(
    sheets: readonly Sheet[],
    private readonly context: GeneratorContext,
  ) {
    for (const { path, text } of sheets) this.#parse({ path, text: text.replace(/^\ufeff/, "") });
  }

  get nodes(): ChildNode[] {
    return this.roots.flatMap(({ nodes }) => nodes);
  }

  get failed(): boolean {
    return this.#failed;
  }

  error(at: Node | PlaceInfo | null, message: string, ...hints: string[]): void {
    this.#failed = true;
    const place = at === null || "file" in at ? at : this.placeOf(at);
    if (this.#isNew(place, message)) this.context.error(message, place, ...hints);
  }

  warn(at: Node | PlaceInfo, message: string): void {
    const place = "file" in at ? at : this.placeOf(at);
    if (this.#isNew(place, message)) this.context.warn(message, place);
  }

  /** Java that a node holds. An error in it is shown with its line, which says where it came from. */
  java(node: Node, code: string): Piece & object {
    const file = basename(this.placeOf(node).file.path).replace(/[^\w.-]/g, "_");
    return { java: `${code} /* ${file}:${node.source?.start?.line} */` };
  }

  /** That of a word in the node, if it is written there. A copy of a node has the place of the original. */
  placeOf({ source }: Node, word = ""): PlaceInfo {
    const file = this.#sheets.get(source?.input) ?? { path: "", text: "" };
    const start = source?.start?.offset ?? 0;
    const whole = new RegExp(`(?<![\\w@-])${word.replace(/\W/g, "\\$&")}${/\w$/.test(word) ? "(?![\\w-])" : ""}`);
    return { file, offset: start + Math.max(file.text.slice(start, source?.end?.offset).search(whole), 0) };
  }

  #isNew(place: PlaceInfo | null, message: string): boolean {
    const key = `${place?.file.path}:${place?.offset}:${message}`;
    return !this.#said.has(key) && Boolean(this.#said.add(key));
  }

  #add(root: Root, file: Sheet): void {
    this.roots.push(root);
    this.#sheets.set(root.source?.input, file);
  }

  #parse(file: Sheet): void {
    // postcss would otherwise read the file that a `sourceMappingURL` comment names.
    const options = { map: { prev: false } };
    try {
      this.#add(postcss.parse(file.text, options), file);
    } catch (error) {
      if (!(error instanceof CssSyntaxError)) throw error;
      const place = { file, offset: error.input?.offset ?? 0 };
      const message = `this is not valid CSS: ${error.reason.replace(/^./, (first) => first.toLowerCase())}`;
      if (/^Unclosed/.test(error.reason)) {
        this.error(place, message);
        return;
      }
      // GWT goes on after such a slip, as a browser does, so applications that work have them.
      this.context.warn(message, place);
      const root = parseLeniently(file.text, options);
      if (root.type === "root") this.#add(root, file);
    }
  }
}
