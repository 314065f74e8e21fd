/** Leaves a template with GSS to GWT's own generator, before any of its classes is made. */
import type { XmlElement } from "../../../modules/xml.ts";
import type { ClassInfo, GeneratorContext } from "../../generator.ts";
import { NeedsJvm } from "../not-built-in.ts";
import { isOn } from "../resources/deployment.ts";
import { isOfGwtUser } from "../resources/style-files.ts";
import { BINDER_NAMESPACE } from "./names.ts";

export function demandPlainCss(binder: ClassInfo, root: XmlElement, context: GeneratorContext): void {
  // The templates of gwt-user are written to be read either way.
  if (isOfGwtUser(binder.name.replaceAll(".", "/"))) return;
  for (const style of root.children) {
    if (style.namespace !== BINDER_NAMESPACE || style.localName !== "style") continue;
    const gss = style.attributes.get("gss");
    const [file] = /\S+\.gss(?!\S)/.exec(style.attributes.get("src") ?? "") ?? [];
    if (file !== undefined) throw new NeedsJvm(`${file} is GSS`, style);
    if (gss?.toLowerCase() === "true") throw new NeedsJvm("this style is GSS", style);
    if (gss === undefined && isOn("CssResource.gssDefaultInUiBinder", context))
      throw new NeedsJvm("CssResource.gssDefaultInUiBinder makes this style GSS", style);
  }
}
