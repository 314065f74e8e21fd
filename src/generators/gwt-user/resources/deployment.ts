/** Gets bytes to the browser: in a `data:` URL, or as a file of the module's folder. */
import { posix } from "node:path";
import { strongNameOf } from "../../../files/digests.ts";
import type { GeneratorContext } from "../../generator.ts";
import { quote } from "../../source-text.ts";

/** Larger data is better loaded beside the script. GWT draws the line at the same length. */
const MAX_DATA_URL = 65_535;

export interface Asset {
  /** Only its last part counts. */
  readonly path: string;
  readonly bytes: Uint8Array;
  readonly mimeType: string;
}

export function isOn(setting: string, context: GeneratorContext): boolean {
  return context.configuration(setting)?.[0]?.toLowerCase() === "true";
}

/** A Java expression for its absolute URL. */
export function deploy({ path, bytes, mimeType }: Asset, mayInline: boolean, context: GeneratorContext): string {
  if (mayInline && bytes.length < MAX_DATA_URL) {
    const url = `data:${mimeType};base64,${Buffer.from(bytes).toString("base64")}`;
    if (url.length < MAX_DATA_URL) return quote(url);
  }
  const name = isOn("ClientBundle.enableRenaming", context)
    ? `${strongNameOf(bytes)}.cache${posix.extname(path) || ".noext"}`
    : posix.basename(path);
  context.addResource(name, bytes);
  return `com.google.gwt.core.client.GWT.getModuleBaseForStaticFiles() + ${quote(encodeURIComponent(name))}`;
}

export function safeUri(url: string): string {
  return `com.google.gwt.safehtml.shared.UriUtils.fromTrustedString(${url})`;
}
