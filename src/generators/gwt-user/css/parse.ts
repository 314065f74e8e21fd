/** Parses the files of a `CssResource`, and says where in them a node is. */
import { basename } from "node:path";
import postcss, { type ChildNode, CssSyntaxError, type Node, type Root } from "postcss";
import parseLeniently from "postcss-safe-parser";
import type { GeneratorContext, PlaceInfo } from "../../generator.ts";
import type { Piece } from "./pieces.ts";

export type Sheet = PlaceInfo["file"];

/** The nodes of all the files, as if they were one. */
export class ParsedCss {
  readonly nodes: readonly ChildNode[];
  readonly #sheets = new Map<Root, Sheet>();
  /** A stylesheet may be read once for each direction. */
  readonly #said = new Set<string>();
  #failed = false;

  constructor(
    sheets: readonly Sheet[],
    private readonly context: GeneratorContext,
  ) {
    for (const { path, text } of sheets) this.#parse({ path, text: text.replace(/^\ufeff/, "") });
    this.nodes = [...this.#sheets.keys()].flatMap(({ nodes }) => nodes);
  }

  get failed(): boolean {
    return this.#failed;
  }

  error(at: Node | PlaceInfo | null, message: string, ...hints: string[]): void {
    this.#failed = true;
    const place = at === null || "file" in at ? at : this.#placeOf(at);
    if (this.#isNew(place, message)) this.context.error(message, place, ...hints);
  }

  warn(node: Node, message: string): void {
    const place = this.#placeOf(node);
    if (this.#isNew(place, message)) this.context.warn(message, place);
  }

  /** Java that a node holds. An error in it is shown with its line, which says where it came from. */
  java(node: Node, code: string): Piece & object {
    const file = basename(this.#placeOf(node).file.path).replace(/[^\w.-]/g, "_");
    return { java: `${code} /* ${file}:${node.source?.start?.line} */` };
  }

  #isNew(place: PlaceInfo | null, message: string): boolean {
    const key = `${place?.file.path}:${place?.offset}:${message}`;
    return !this.#said.has(key) && Boolean(this.#said.add(key));
  }

  #placeOf(node: Node): PlaceInfo {
    return { file: this.#sheets.get(node.root()) ?? { path: "", text: "" }, offset: node.source?.start?.offset ?? 0 };
  }

  #parse(file: Sheet): void {
    // postcss would otherwise read the file that a `sourceMappingURL` comment names.
    const options = { map: { prev: false } };
    try {
      this.#sheets.set(postcss.parse(file.text, options), file);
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
      if (root.type === "root") this.#sheets.set(root, file);
    }
  }
}
