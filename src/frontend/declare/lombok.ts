/** Lombok adds members that no source shows. Without them, `@ToString` or `@EqualsAndHashCode` would silently do nothing. */
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { errorAt } from "../../diagnostics/diagnostic.ts";
import type { CompilationUnit } from "../syntax/ast.ts";

/** These two stay in what `delombok` writes. */
const USE = /(?:^|;)[ \t]*(?:import\s+(?:static\s+)?|@)lombok\.(?!Generated\b|NonNull\b)/m;

export function lombokError({ file }: CompilationUnit): Diagnostic | null {
  const use = file.text.includes("lombok.") ? USE.exec(file.text) : null;
  if (use === null) return null;
  const hint =
    "write plain Java with java -jar lombok.jar delombok <sources> -d <folder>, and put that folder on the classpath in their place";
  const offset = use.index + use[0].indexOf("lombok.");
  return { ...errorAt(file, offset, "these sources need Lombok, which gwtc does not run", hint), topic: "Lombok" };
}
