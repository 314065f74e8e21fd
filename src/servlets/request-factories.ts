/** A server finds the operations of a `RequestFactory` in a class that an annotation processor of GWT's writes for it. */

import type { ServerPlan } from "./server-plan.ts";

const FACTORY = /\binterface\s+\w+\s+extends\s[^{]*RequestFactory\b/;
const SERVLET = "RequestFactoryServlet";

export const VALIDATOR_FLAGS = [
  "-processor",
  "com.google.web.bindery.requestfactory.apt.RfValidator",
  "-implicit:class",
];

/** The paths of the sources that declare one. None if nothing serves them, or if the build has run that processor. */
export function factoriesToValidate({ opened, sources, webXml }: ServerPlan): string[] {
  const all = [...sources.values()];
  const isServed = webXml.text.includes(SERVLET) || all.some(({ text }) => text.includes(SERVLET));
  if (opened.classpath.gwtUser === null || !isServed) return [];
  if (all.some(({ path }) => path.endsWith("DeobfuscatorBuilder.java"))) return [];
  return all.flatMap(({ path, text }) => (FACTORY.test(text) ? path : []));
}
