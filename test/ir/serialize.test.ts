import { expect, test } from "vitest";
import type { IrClass, Literal, Statement } from "../../src/ir/nodes.ts";
import { ClassReader, serializeClass } from "../../src/ir/serialize.ts";

const position = { file: "A.java", line: 70000, column: 3 };

function classWith(parameters: { name: string; type: string }[], body: Statement[]): IrClass {
  return {
    name: "A",
    simpleName: "A",
    form: "class",
    nesting: "top",
    enclosing: null,
    isFinal: true,
    isOverlay: false,
    superclass: "java.lang.Object",
    interfaces: [],
    fields: [],
    methods: [
      { selector: "f()", kind: "static", parameters, returnType: "void", body, position },
      { selector: "g()", kind: "virtual", parameters: [], returnType: "void", body: null, position },
    ],
    position,
  };
}

test("every kind of literal keeps its value", () => {
  const values: Literal["value"][] = [0, -0, Number.NaN, -1 / 0, 0.1, -5, 2 ** 31, -(2n ** 63n), "\ud800", true, null];
  const original = classWith(
    [],
    values.map((value) => ({ kind: "return", value: { kind: "literal", type: "double", value } })),
  );
  const copy = new ClassReader().read(serializeClass(original));
  expect({ ...copy, methods: copy.methods.map((method) => ({ ...method, body: method.body })) }).toEqual(original);
});

test("locals with one name stay apart, and a parameter is the local that the body reads", () => {
  const parameter = { name: "x", type: "int" };
  const other = { name: "x", type: "int" };
  const body = [other, parameter, other].map(
    (local): Statement => ({ kind: "return", value: { kind: "getLocal", type: "int", local } }),
  );
  const [method] = new ClassReader().read(serializeClass(classWith([parameter], body))).methods;
  const read = method?.body?.map((s) => (s.kind === "return" && s.value?.kind === "getLocal" ? s.value.local : null));
  expect(read?.[1]).toBe(method?.parameters[0]);
  expect(read?.[0]).toBe(read?.[2]);
  expect(read?.[0]).not.toBe(read?.[1]);
});
