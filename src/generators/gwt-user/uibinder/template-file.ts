/** Finds and parses a template. The files that its DOCTYPE names come from the classpath, and none is ever fetched. */
import { posix } from "node:path";
import type { Report } from "../../../diagnostics/diagnostic.ts";
import type { SourceFile } from "../../../diagnostics/source-file.ts";
import { decodeXml } from "../../../modules/decode.ts";
import { parseXml, type XmlElement } from "../../../modules/xml.ts";
import { annotationValues } from "../../declarations.ts";
import type { ClassInfo, GeneratorContext } from "../../generator.ts";
import { fail, giveUp } from "./mistakes.ts";
import { BINDER, BINDER_NAMESPACE } from "./names.ts";

const SUFFIX = ".ui.xml";
const XHTML_ENTITIES = "com/google/gwt/uibinder/resources/xhtml.ent";
const EXTERNAL_FILE =
  /<!--.*?-->|<!(?:DOCTYPE|ENTITY\s+%)\s+\S+\s+(?:SYSTEM|PUBLIC\s+(?:"[^"]*"|'[^']*'))\s+["']([^"']*)/gs;

export interface Template {
  /** On the classpath. */
  readonly path: string;
  readonly root: XmlElement;
}

function pathOf(binder: ClassInfo): string {
  const [written] = annotationValues(binder, `${BINDER}.UiTemplate`)?.map(String) ?? [];
  const folder = binder.packageName.replaceAll(".", "/");
  if (written === undefined)
    return (binder.enclosing ?? binder.name).replaceAll(".", "/").replaceAll("$", ".") + SUFFIX;
  if (!written.endsWith(SUFFIX)) fail(binder.place, `the name in @UiTemplate must end with ${SUFFIX}`);
  const stem = written.slice(0, -SUFFIX.length);
  // A name with dots is that of a package and a file.
  if (stem.includes(".") && !/(^|\/)\.\.?\//.test(stem)) return stem.replaceAll(".", "/") + SUFFIX;
  return posix.join(folder, written);
}

export function readTemplate(binder: ClassInfo, context: GeneratorContext): Template {
  const report: Report = ({ file, offset, message, hints }) =>
    context.error(message, file && { file, offset }, ...hints);
  const read = (path: string): SourceFile | null => {
    const resource = context.readResource(path);
    return (
      resource && (decodeXml({ displayPath: resource.displayPath, read: () => resource.bytes }, report) ?? giveUp())
    );
  };
  const path = pathOf(binder);
  const file =
    read(path) ??
    fail(
      binder.place,
      `cannot find the template ${path}`,
      `put it on the classpath, or name another with @UiTemplate("Other${SUFFIX}")`,
    );
  const declarations = [...file.text.matchAll(EXTERNAL_FILE)].map(({ 1: name, index: offset }) => {
    if (name === undefined || /^\w+:/.test(name)) return "";
    const beside = posix.join(posix.dirname(path), name);
    return (read(beside) ?? fail({ file, offset }, `cannot find ${beside} on the classpath`)).text;
  });
  const root = parseXml(file, report, [...declarations, read(XHTML_ENTITIES)?.text].join("\n")) ?? giveUp();
  if (root.namespace !== BINDER_NAMESPACE || root.localName !== "UiBinder")
    fail(
      root,
      "a template's outermost element must be ui:UiBinder",
      `write <ui:UiBinder xmlns:ui="${BINDER_NAMESPACE}">`,
    );
  return { path, root };
}
