/** Reads from a class file what its `@WebServlet`, `@WebFilter` or `@WebListener` says. */
import { readClassFile } from "../frontend/class-files/class-file.ts";
import { type AnnotationValue, givenValue } from "../frontend/types/annotations.ts";

export interface WebAnnotation {
  readonly kind: "Servlet" | "Filter" | "Listener";
  readonly className: string;
  /** A servlet's name. */
  readonly name: string;
  readonly patterns: readonly string[];
}

const KINDS: ReadonlyMap<string, WebAnnotation["kind"]> = new Map(
  (["Servlet", "Filter", "Listener"] as const).flatMap((kind) =>
    ["javax", "jakarta"].map((api) => [`${api}.servlet.annotation.Web${kind}`, kind] as const),
  ),
);

export function webAnnotationsOf(content: Uint8Array, displayPath: string): WebAnnotation[] {
  if (!Buffer.from(content.buffer, content.byteOffset, content.length).includes("/servlet/annotation/Web")) return [];
  const { name: className, annotations } = readClassFile(content, displayPath);
  return annotations.flatMap((annotation) => {
    const kind = KINDS.get(annotation.type);
    const strings = (element: string) => stringsIn(givenValue(annotation, element));
    const patterns = [...strings("value"), ...strings("urlPatterns")];
    return kind === undefined ? [] : { kind, className, name: strings("name")[0] || className, patterns };
  });
}

function stringsIn(value: AnnotationValue | undefined): string[] {
  if (value?.kind === "array") return value.values.flatMap(stringsIn);
  return value?.kind === "constant" && typeof value.value === "string" ? [value.value] : [];
}
