/** `TextResource`, whose text is in the script, and `ExternalTextResource`, whose text is fetched. */
import { isUtf8 } from "node:buffer";
import { strongNameOf } from "../../../files/digests.ts";
import type { GeneratorContext, MethodInfo } from "../../generator.ts";
import { quote } from "../../source-text.ts";
import { deploy, isOn, safeUri } from "./deployment.ts";
import { CLIENT, type FoundFile } from "./source-files.ts";

export function textOf(
  { bytes, displayPath }: FoundFile,
  method: Pick<MethodInfo, "place">,
  context: GeneratorContext,
): string {
  if (!isUtf8(bytes)) context.warn(`${displayPath} is not UTF-8, so some of its characters are lost`, method.place);
  return Buffer.from(bytes).toString();
}

/** A Java expression. */
export function textResource({ name }: MethodInfo, text: string): string {
  return `new ${CLIENT}.TextResource() {
  public String getName() { return ${quote(name)}; }
  public String getText() { return ${quote(text)}; }
}`;
}

/** The external texts of one bundle, which share a file. */
export class ExternalTexts {
  readonly #texts: string[] = [];

  /** A Java expression, which needs `members`. */
  add({ name }: MethodInfo, text: string): string {
    return `external$(${quote(name)}, ${this.#texts.push(text) - 1})`;
  }

  members(context: GeneratorContext): string[] {
    if (this.#texts.length === 0) return [];
    const json = `[${this.#texts.map(quote).join(",\n")}]`;
    const name = strongNameOf(json);
    const usesJsonp = isOn("ExternalTextResource.useJsonp", context);
    const [path, content, mimeType] = usesJsonp
      ? [`${name}.js`, `__gwt_jsonp__.P${name}.onSuccess(${json});\n`, "text/javascript"]
      : [`${name}.txt`, json, "text/plain"];
    const url = safeUri(deploy({ path, bytes: Buffer.from(content), mimeType }, false, context));
    return [
      `private static ${CLIENT}.TextResource[] texts$;`,
      `private static ${CLIENT}.ExternalTextResource external$(String name, int index) {
  if (texts$ == null) texts$ = new ${CLIENT}.TextResource[${this.#texts.length}];
  return new ${CLIENT}.impl.ExternalTextResourcePrototype(name, ${url}, texts$, index${usesJsonp ? `, "${name}"` : ""});
}`,
    ];
  }
}
