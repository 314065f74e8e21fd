/** Reads the expressions in attributes: `{style.wide}` is the field `style`, and then a call of its method `wide`. */
import { didYouMean } from "../../../diagnostics/did-you-mean.ts";
import type { MethodInfo, PlaceInfo } from "../../generator.ts";
import { quote } from "../../source-text.ts";
import { OBJECT, rawType } from "../java-types.ts";
import type { Value } from "./fields.ts";
import { fail } from "./mistakes.ts";
import type { Scope } from "./scope.ts";

/** Text, or the path of an expression. */
export type Piece = string | { readonly path: string };

/** `wide-box` is `wideBox`. */
export function camelCase(name: string): string {
  return name.replace(/-+(.?)/g, (_, next: string) => next.toUpperCase());
}

export function piecesOf(text: string): Piece[] {
  const pieces: Piece[] = [];
  let literal = "";
  for (const [token, path] of text.matchAll(/\\\{|\{\{|\{([a-zA-Z_$][^}]*)\}|./gs)) {
    if (path === undefined) literal += token === "\\{" ? "{" : token;
    else {
      pieces.push(literal, { path });
      literal = "";
    }
  }
  return [...pieces, literal].filter((piece) => piece !== "");
}

export function hasExpression(text: string): boolean {
  return piecesOf(text).some((piece) => typeof piece !== "string");
}

/** Null unless the whole text is one expression. */
export function onlyExpression(text: string, place: PlaceInfo, scope: Scope): Value | null {
  const [piece, another] = piecesOf(text);
  return typeof piece === "object" && another === undefined ? evaluate(piece.path, place, scope) : null;
}

/** Java of type `String`. */
export function concatenation(text: string, place: PlaceInfo, scope: Scope): string {
  const pieces = piecesOf(text);
  const operands = pieces.map((piece) =>
    typeof piece === "string" ? quote(piece) : evaluate(piece.path, place, scope).java,
  );
  const all = typeof pieces[0] === "string" ? operands : ['""', ...operands];
  return all.length === 1 ? all.join("") : `(${all.join(" + ")})`;
}

function evaluate(path: string, place: PlaceInfo, { fields, types }: Scope): Value {
  if (!/^[\p{L}\p{N}_$-]+(\.[\p{L}\p{N}_$-]+)*$/u.test(path.trim()))
    fail(
      place,
      `{${path}} is not an expression`,
      "write a field and its methods as {field.method}, or \\{ for a brace",
    );
  const [first = "", ...steps] = path.trim().split(".");
  let value = fields.named(camelCase(first), place, "declare it with ui:with or ui:field, or write \\{ for a brace");
  for (const step of steps) {
    const { type, java } = value;
    const isGetter = ({ parameters, returnType }: MethodInfo) => parameters.length === 0 && returnType.name !== "void";
    const getters = [type, rawType(OBJECT)].flatMap((each) => types.methods(each, isGetter));
    // A class of a stylesheet may be named as no method can be, and then has a `$` after it.
    const method =
      getters.find(({ name }) => name === `${camelCase(step)}$`) ??
      getters.find(({ name }) => name === camelCase(step)) ??
      fail(
        place,
        `in {${path}}, ${describe(value)} has no method ${camelCase(step)}() that gives a value`,
        ...didYouMean(
          step,
          getters.map(({ name }) => name),
        ),
      );
    // Fields have raw types, whose methods return erasures.
    const cast =
      types.classOf(method.returnType) === null && !method.returnType.name.endsWith("[]")
        ? ""
        : `(${types.erasure(method.returnType)}) `;
    const isGeneric = (types.classOf({ name: method.owner })?.typeParameters.length ?? 0) > 0;
    value = {
      java: isGeneric ? `(${cast}${java}.${method.name}())` : `${java}.${method.name}()`,
      type: method.returnType,
    };
  }
  return value;
}

function describe({ type }: Value): string {
  const style = /_GenCss_(.*)/.exec(type.name)?.[1];
  return style === undefined ? type.source : `the ui:style '${style}'`;
}
