/** The declarations that show an image of the bundle as an element's background. */
import type { Node } from "postcss";
import { imageOptions } from "../resources/image-resource.ts";
import { CLIENT } from "../resources/source-files.ts";
import type { PathResolver } from "./bundle-paths.ts";
import type { ParsedCss } from "./parse.ts";
import type { Piece } from "./pieces.ts";
import type { Css } from "./stylesheet.ts";

type Declaration = Extract<Css, { kind: "declaration" }>;

/** The property of `background` for each `RepeatStyle`, and the sizes that it leaves fixed. */
const REPEATS: Readonly<Record<string, readonly [string, readonly ("Height" | "Width")[]]>> = {
  None: ["no-repeat", ["Height", "Width"]],
  Horizontal: ["repeat-x", ["Height"]],
  Vertical: ["repeat-y", ["Width"]],
  Both: ["repeat", []],
};

export function spriteDeclarations(
  path: string,
  at: Node,
  language: "css" | "gss",
  resolve: PathResolver,
  css: ParsedCss,
): Declaration[] {
  const image = resolve(path, at);
  if (image === null) return [];
  if (!image.types.includes(`${CLIENT}.ImageResource`)) css.error(at, `${path} is not an ImageResource`);
  const { repeatStyle = "None" } = imageOptions(image.method);
  const [repeat = "", sizes = []] = REPEATS[String(repeatStyle)] ?? [];
  const ask = (call: string): Piece => ({ java: `${image.java}.${call}` });
  const declare = (property: string, ...value: Piece[]): Declaration => ({ kind: "declaration", property, value });
  // The text is GWT's to the letter, since tests of applications compare it.
  const [quote, space] = language === "css" ? ['"', " "] : ["", "  "];
  const url = [`url(${quote}`, ask("getSafeUri().asString()"), `${quote})`];
  return [
    ...sizes.map((size) => declare(size.toLowerCase(), ask(`get${size}()`), "px")),
    declare("overflow", "hidden"),
    declare("background", ...url, " -", ask("getLeft()"), "px -", ask("getTop()"), `px${space}${repeat}`),
  ];
}
