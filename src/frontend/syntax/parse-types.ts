/** Parses types, and looks ahead over them where a type and an expression begin alike. */
import type { NamedTypeNode, PrimitiveName, TypeAnnotation, TypeNode, TypeParameter } from "./ast.ts";
import type { Cursor } from "./cursor.ts";
import { parseAnnotation } from "./parse-declarations.ts";
import { JavaSyntaxError } from "./tokens.ts";

const PRIMITIVE_KEYWORDS: ReadonlySet<string> = new Set(
  "boolean byte char short int long float double void".split(" "),
);

export function isPrimitiveKeyword(kind: string): kind is PrimitiveName | "void" {
  return PRIMITIVE_KEYWORDS.has(kind);
}

/** The index after the annotations that begin at `start`. */
export function scanAnnotations(cursor: Cursor, start: number): number {
  let index = start;
  while (cursor.kindAt(index) === "@" && cursor.kindAt(index + 1) === "identifier") {
    index += 2;
    while (cursor.kindAt(index) === "." && cursor.kindAt(index + 1) === "identifier") index += 2;
    if (cursor.kindAt(index) === "(") index = Math.max(index, cursor.tokenAt(index).closer) + 1;
  }
  return index;
}

/** The index after the type that begins at `start`, or -1 when none does. */
export function scanType(cursor: Cursor, start: number, depth = 0): number {
  let index = scanAnnotations(cursor, start);
  if (isPrimitiveKeyword(cursor.kindAt(index))) {
    index++;
  } else {
    if (cursor.kindAt(index++) !== "identifier") return -1;
    for (;;) {
      if (cursor.kindAt(index) === "<") index = scanTypeArguments(cursor, index, depth + 1);
      if (index < 0) return -1;
      if (cursor.kindAt(index) !== ".") break;
      const name = scanAnnotations(cursor, index + 1);
      if (cursor.kindAt(name) !== "identifier") break;
      index = name + 1;
    }
  }
  for (let after = scanDimension(cursor, index); after >= 0; after = scanDimension(cursor, index)) index = after;
  return index;
}

function scanDimension(cursor: Cursor, start: number): number {
  const index = scanAnnotations(cursor, start);
  return cursor.kindAt(index) === "[" && cursor.kindAt(index + 1) === "]" ? index + 2 : -1;
}

function scanTypeArguments(cursor: Cursor, start: number, depth: number): number {
  cursor.checkDepth(depth);
  let index = start;
  do {
    index = scanAnnotations(cursor, index + 1);
    if (cursor.kindAt(index) !== "?") index = scanType(cursor, index, depth);
    else if (["extends", "super"].includes(cursor.kindAt(++index))) index = scanType(cursor, index + 1, depth);
    if (index < 0) return -1;
  } while (cursor.kindAt(index) === ",");
  return cursor.kindAt(index) === ">" ? index + 1 : -1;
}

/** They are no part of the type's node, and go to the class around it. */
export function skipTypeAnnotations(cursor: Cursor, site: TypeAnnotation["site"] = "type"): void {
  while (cursor.at("@")) {
    cursor.require(8, "annotations on types");
    cursor.typeAnnotations.push({ annotation: parseAnnotation(cursor), site });
  }
}

export function parseType(cursor: Cursor): TypeNode {
  return parseDimensions(cursor, parseElementType(cursor, false));
}

/** A type without its brackets. */
export function parseElementType(cursor: Cursor, allowDiamond: boolean): TypeNode {
  skipTypeAnnotations(cursor);
  const { kind, pos } = cursor.token;
  if (isPrimitiveKeyword(kind)) {
    cursor.next();
    return { kind: "primitive", name: kind, pos };
  }
  if (kind !== "identifier") throw cursor.unexpected("a type");
  let type: NamedTypeNode | null = null;
  do {
    const dot: number = type === null ? pos : cursor.next().pos;
    skipTypeAnnotations(cursor);
    const { name } = cursor.identifier();
    const args = cursor.at("<") ? parseTypeArguments(cursor, allowDiamond) : null;
    type = { kind: "named", qualifier: type, name, args, pos: dot };
  } while (cursor.at(".") && ["identifier", "@"].includes(cursor.peek().kind));
  return type;
}

export function parseDimensions(cursor: Cursor, element: TypeNode): TypeNode {
  let type = element;
  for (let after = scanDimension(cursor, cursor.index); after >= 0; after = scanDimension(cursor, after)) {
    type = { kind: "array", element: type, pos: cursor.pos };
    skipTypeAnnotations(cursor);
    cursor.index = after;
  }
  return type;
}

function parseTypeArguments(cursor: Cursor, allowDiamond = false): TypeNode[] {
  cursor.require(5, "generics");
  const { pos } = cursor.expect("<");
  if (cursor.accept(">")) {
    if (!allowDiamond) throw new JavaSyntaxError(pos, "'<>' is allowed only after 'new'");
    cursor.require(8, "diamonds ('<>')", pos);
    return [];
  }
  const args = cursor.nested(() => cursor.separated(",", parseTypeArgument));
  cursor.expect(">");
  return args;
}

export function parseOptionalTypeArguments(cursor: Cursor): TypeNode[] {
  return cursor.at("<") ? parseTypeArguments(cursor) : [];
}

function parseTypeArgument(cursor: Cursor): TypeNode {
  skipTypeAnnotations(cursor);
  const { pos } = cursor;
  if (!cursor.accept("?")) return parseType(cursor);
  const upper = cursor.accept("extends") ? parseType(cursor) : null;
  const lower = upper === null && cursor.accept("super") ? parseType(cursor) : null;
  return { kind: "wildcard", upper, lower, pos };
}

export function parseTypeParameters(cursor: Cursor): TypeParameter[] {
  if (!cursor.at("<")) return [];
  cursor.require(5, "generics");
  cursor.next();
  const parameters = cursor.separated(",", () => {
    skipTypeAnnotations(cursor, "type parameter");
    const name = cursor.typeIdentifier();
    return { ...name, bounds: cursor.accept("extends") ? cursor.separated("&", parseType) : [] };
  });
  cursor.expect(">");
  return parameters;
}
