/** Chooses between the `.css` and `.gss` files of a `CssResource`, which libraries often have side by side, and reads them. */
import { decode } from "../../../modules/decode.ts";
import { isKnownEncoding } from "../../../modules/encoding-names.ts";
import type { GeneratorContext, MethodInfo, PlaceInfo } from "../../generator.ts";
import type { Syntax } from "../css/language.ts";
import type { Sheet } from "../css/parse.ts";
import { isOn } from "./deployment.ts";
import { type FoundFile, filesOf, findFile, sourceNames } from "./source-files.ts";
import { textOf } from "./text-resources.ts";

export function hasGss(context: GeneratorContext): boolean {
  return isOn("CssResource.enableGss", context);
}

export function isGss({ path }: Pick<FoundFile, "path">): boolean {
  return path.endsWith(".gss");
}

/** The files of these names in the module's own language. Null unless it has them all. */
export function twinsOf(
  names: readonly string[],
  method: Pick<MethodInfo, "owner">,
  context: GeneratorContext,
): FoundFile[] | null {
  const extension = hasGss(context) ? ".gss" : ".css";
  const files = names.map((name) => findFile(name.replace(/\.[cg]ss$/, extension), method, context));
  return files.length > 0 && files.every((file) => file !== null) ? files : null;
}

/** Null after a reported error. */
export function styleFiles(
  method: MethodInfo,
  extensions: readonly string[],
  context: GeneratorContext,
): FoundFile[] | null {
  return (
    twinsOf(sourceNames(method) ?? [`${method.name}.css`], method, context) ?? filesOf(method, extensions, context)
  );
}

/** A byte-order mark or an `@charset` names the encoding. */
export function sheetOf(file: FoundFile, place: PlaceInfo | null, context: GeneratorContext): Sheet {
  const start = Buffer.from(file.bytes.subarray(0, 100)).toString("latin1");
  const named = /^@charset "([^"]*)";/.exec(start)?.[1] ?? "utf-8";
  if (!isKnownEncoding(named)) context.error(`gwtc cannot read the encoding ${named} of ${file.displayPath}`, place);
  // A name that can be read as ASCII is not in UTF-16, whatever it says.
  const isOther = isKnownEncoding(named) && !/^utf/i.test(named);
  const isWide = /^(\xff\xfe|\xfe\xff)/.test(start);
  return {
    path: file.displayPath,
    text: isOther || isWide ? decode(file.bytes, named) : textOf(file, { place }, context),
  };
}

/** `areGss` says of each sheet whether it is GSS. Null after a reported error. */
export function syntaxOf(
  areGss: readonly boolean[],
  place: PlaceInfo | null,
  context: GeneratorContext,
): Syntax | null {
  const set = (name: string, value: string) =>
    `add <set-configuration-property name="CssResource.${name}" value="${value}"/> to the module`;
  const [mode = "off"] = context.configuration("CssResource.conversionMode") ?? [];
  if (new Set(areGss).size > 1) context.error("these stylesheets must be all CSS or all GSS", place);
  else if (areGss[0] && !hasGss(context))
    context.error("this stylesheet is GSS, which is not enabled", place, set("enableGss", "true"));
  else if (areGss[0]) return "gss";
  else if (!hasGss(context)) return "css";
  else if (/^(strict|lenient)$/i.test(mode)) return "converted";
  else
    context.error(
      `this stylesheet is CSS, but the module has GSS and its CssResource.conversionMode is ${mode}`,
      place,
      `make it GSS, or ${set("conversionMode", "strict")}`,
    );
  return null;
}
