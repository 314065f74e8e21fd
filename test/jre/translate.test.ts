import { describe, expect, test } from "vitest";
import { translateJre } from "../../scripts/jre/translate.ts";
import { Flag, hasFlag } from "../../src/frontend/syntax/flags.ts";
import { temporaryFolder } from "../support/temporary-folder.ts";

function translate(source: string) {
  const errors: string[] = [];
  const units = translateJre(temporaryFolder({ "java/util/Sample.ts": source }), ({ file, offset, message }) => {
    errors.push(`${file?.locate(offset).line}: ${message}`);
  });
  return { errors, classes: units.flatMap((unit) => unit.classes) };
}

function signatures(members: string): string[] {
  const { errors, classes } = translate(`export class Sample { ${members} }`);
  expect(errors).toEqual([]);
  return (classes[0]?.members ?? [])
    .filter((member) => member.kind === "method")
    .map(({ name, alias, parameters }) => {
      const types = parameters.map(({ type }) => ("name" in type ? type.name : type.kind));
      return `${name}(${types})${alias ? ` as ${alias}` : ""}`;
    });
}

describe("overloads", () => {
  test("come from default values", () => {
    expect(signatures("constructor(a: int = 1, b: string = '') {}")).toEqual([
      "<init>(int,String)",
      "<init>()",
      "<init>(int)",
    ]);
  });

  test("come from unions, in every combination", () => {
    expect(signatures("f(a: int | long | null, b: char | unknown): void {}")).toEqual([
      "f(int,char)",
      "f(int,Object)",
      "f(long,char)",
      "f(long,Object)",
    ]);
  });

  test("come from a union bound, with one choice throughout", () => {
    expect(signatures("f<P extends int | long>(a: P, b: P): void {}")).toEqual(["f(int,int)", "f(long,long)"]);
  });

  test("keep their TypeScript name after one dollar, and lose it after two", () => {
    expect(signatures("f$one(a: int): void {} f$$two(a: long): void {}")).toEqual(["f(int) as f$one", "f(long)"]);
  });
});

test("a constant that holds an object moves to an internal interface of the class", () => {
  const { classes } = translate(
    "export class Sample { static readonly SIZE: int = 1; static readonly ONE: Sample = new Sample(); }",
  );
  expect(classes.map(({ name, members }) => [name, members.map((member) => "name" in member && member.name)])).toEqual([
    ["Sample", ["SIZE"]],
    ["Sample_ONE", ["ONE"]],
  ]);
  expect(classes[0]?.interfaces).toMatchObject([{ name: "Sample_ONE" }]);
  expect(classes.map((declaration) => hasFlag(declaration, Flag.internal))).toEqual([false, true]);
});

test.each([
  ["return a ?? b;", "?? is not part of the JRE's dialect"],
  ["return a == b;", "== is not part of the JRE's dialect"],
  ["return { a };", "this ObjectExpression is not part of the JRE's dialect"],
  ["return 2147483648;", "too large for an int; write it as a long or a double"],
  ['return char("ab");', "a char is one code unit"],
  ['return intrinsic<int>("nope");', "no such intrinsic"],
  ["return Missing.f();", "Missing is not declared; is an import missing?"],
  ["a = 1; return lambda(() => a);", "a is both assigned and captured"],
  ["const f = lambda(() => b); b++;", "b is both assigned and captured"],
])("rejects `%s` at its line", (body, message) => {
  expect(translate(`export function f(a: int, b: int): unknown {\n${body}\n}`).errors).toEqual([`2: ${message}`]);
});
