/** Tells `DocumentModeAsserter` which modes the module allows a page to be in. */
import type { Generator } from "../../generator.ts";
import { generatedName, implementingClass, quote } from "../../source-text.ts";

const SEVERITY = "com.google.gwt.user.client.DocumentModeAsserter.Severity";
const SEVERITIES = ["ERROR", "WARN", "IGNORE"];

export const generator: Generator = {
  generate(requested, context) {
    const modes = context.configuration("document.compatMode") ?? [];
    const [severity = ""] = context.configuration("document.compatMode.severity") ?? [];
    if (!SEVERITIES.includes(severity))
      context.error(`document.compatMode.severity is "${severity}", which is none of ${SEVERITIES.join(", ")}`);
    const name = generatedName(requested, "Impl");
    const members = [
      `public String[] getAllowedDocumentModes() { return new String[] {${modes.map(quote).join(", ")}}; }`,
      `public ${SEVERITY} getDocumentModeSeverity() { return ${SEVERITY}.${severity}; }`,
    ];
    if (SEVERITIES.includes(severity)) context.addClass(name, implementingClass(name, requested, members));
    return name;
  },
};
