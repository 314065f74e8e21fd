/** Makes a valid Java program that ends, and that prints what it computes. The seed decides all of it. */
import { Expressions } from "./expressions.ts";
import { IDIOM_SUPPORT } from "./idioms.ts";
import {
  type ClassModel,
  CONSTRUCTOR_RANK,
  isInstanceOf,
  LAMBDA_RANK,
  lineageOf,
  type MethodModel,
  methodScope,
  PRIMITIVE,
  type Variable,
  type World,
} from "./model.ts";
import { Random } from "./random.ts";
import { indent, observation, statements } from "./statements.ts";

export interface GeneratedProgram {
  readonly className: string;
  readonly source: string;
  /** If not, it also runs right without checks. */
  readonly failsChecks: boolean;
}

const HIGHEST_RANK = 7;

export function generateProgram(seed: number): GeneratedProgram {
  const world = makeWorld(new Random(seed));
  const className = `Fuzz${seed}`;
  const holders = [...new Set([...world.statics, ...world.functions].map(({ name }) => name.split(".")[0] ?? ""))];
  const members = [
    ...SUPPORT,
    ...IDIOM_SUPPORT,
    ...shape(world),
    ...world.classes.flatMap((each) => classDeclaration(world, each)),
    ...holders.flatMap((each) => holder(world, each)),
    ...main(world),
  ];
  return {
    className,
    source: [`public class ${className} {`, ...indent(members), "}", ""].join("\n"),
    failsChecks: world.failsChecks,
  };
}

const SUPPORT = [
  "interface Op { int apply(int x); }",
  "static class Base { static final Op TWICE = x -> x * 2; }",
  "static int turn; static int next() { return turn++ % 7 - 1; }",
  "static class Boom extends RuntimeException { final int code; Boom(int code) { this.code = code; } }",
  ...[...new Set(PRIMITIVE), "String"].map((type) => {
    const shown =
      type === "char" ? "(int) v" : type === "String" ? 'v == null ? null : v.length() + ":" + v.hashCode()' : "v";
    return `static ${type} see(${type} v) { System.out.println(${shown}); return v; }`;
  }),
  "static int reversed(int a, int b) { return b - a; }",
  "static int ordered(int a, int b) { return a - b; }",
  "static int first(int a, int b) { return a; }",
  "static int second(int a, int b) { return b; }",
  "static int twice(int a, int b) { return a + a; }",
  "static int either(int a, int b) { return a > 0 ? b : 0; }",
  "static String cut(String s) { return s.length() > 30 ? s.substring(s.length() - 30) : s; }",
  'static String describe(Throwable e) { String s = e instanceof Boom ? "boom" + ((Boom) e).code : e.getClass().getName(); System.out.println(s); return s; }',
  'static String show(Object o) { return o instanceof Op ? "op" : o instanceof Cloneable ? o.getClass().getName() : "" + o; }',
];

const SMALL_MEMBERS = [
  "int small;",
  "int unread(int a, int b) { return b; }",
  "int read(int a, int b) { return small += a; }",
];

function makeWorld(random: Random): World {
  const failsChecks = random.chance(65);
  const isNarrow = random.chance(60);
  const hasLeanConstructors = random.chance(50);
  const classNames = random.several(1, isNarrow ? 2 : 5, (index) => `C${index}`);
  const arrays = [
    "int[]",
    ...random.several(1, 3, () => `${random.pick([...PRIMITIVE, "Object", "String", "C0", "int[]"])}[]`),
  ];
  const wide = [
    "int",
    "int",
    "int",
    "boolean",
    "String",
    "Object",
    "Op",
    "Shape",
    ...random.several(1, 5, () => random.pick(PRIMITIVE)),
    ...arrays,
    ...classNames,
  ];
  const types = isNarrow ? ["int", "int", "C0", "int[]"] : wide;
  let names = 0;
  // A reference field is null until it is assigned, and a constructor or an initializer can expose that.
  const fieldType = () => random.pick(failsChecks ? types : types.filter((each) => PRIMITIVE.includes(each)));
  const variable = (prefix: string, isFinal: boolean): Variable => ({
    name: `${prefix}${names++}`,
    type: fieldType(),
    isFinal,
  });
  const parameters = () => random.several(0, 3, () => random.pick(types));
  const method = (prefix: string): MethodModel => ({
    name: `${prefix}${names++}`,
    parameters: parameters(),
    result: random.chance(15) ? "void" : random.pick(types),
    rank: random.below(HIGHEST_RANK),
  });
  const classes: ClassModel[] = [];
  for (const name of classNames) {
    classes.push({
      name,
      parent: classes.length > 0 && random.chance(70) ? random.pick(classes) : null,
      isShape: classes.length === 0 || random.chance(30),
      fields: random.several(0, 4, () => variable("f", false)),
      methods: random.several(0, 4, () => method("m")),
      constructors: hasLeanConstructors
        ? [["int"]]
        : random.chance(40)
          ? [[random.pick(types)], [random.pick(types), random.pick(types)]]
          : [[random.pick(types)]],
    });
  }
  const statics = random.several(3, 10, () => variable(`H${random.below(4)}.s`, random.chance(30)));
  const functions = random.several(6, 20, () => method(`H${random.below(6)}.g`));
  return {
    random,
    failsChecks,
    isNarrow,
    hasLeanConstructors,
    usesCollections: random.chance(30),
    classes,
    shapeMethods: random.several(1, 3, () => method("d")),
    statics,
    functions,
    types,
    names,
  };
}

function parametersOf(world: World, types: readonly string[]): [text: string, variables: Variable[]] {
  const variables = types.map((type, index) => ({ name: `p${index}`, type, isFinal: world.random.chance(40) }));
  return [
    variables.map(({ name, type, isFinal }) => `${isFinal ? "final " : ""}${type} ${name}`).join(", "),
    variables,
  ];
}

function methodDeclaration(world: World, modifiers: string, method: MethodModel, self: ClassModel | null): string[] {
  const { random } = world;
  const [parameters, variables] = parametersOf(world, method.parameters);
  const count = random.chance(40) ? 0 : 1 + random.below(5);
  const [lines, scope] = statements(world, methodScope(method.rank, variables, self, method.result), count, 2);
  const result =
    method.result === "void" ? [] : [`return ${new Expressions(world, scope).of(method.result, random.below(4))};`];
  return [
    `${modifiers} ${method.result} ${method.name.replace(/.*\./, "")}(${parameters}) {`,
    ...indent([...lines, ...result]),
    "}",
  ];
}

function shape(world: World): string[] {
  return [
    "interface Shape {",
    ...indent(world.shapeMethods.flatMap((each) => methodDeclaration(world, "default", each, null))),
    "}",
  ];
}

function classDeclaration(world: World, model: ClassModel): string[] {
  const { random } = world;
  const { name, parent, isShape } = model;
  const inherited = [
    ...lineageOf(parent).flatMap(({ methods }) => methods),
    ...(isInstanceOf(model, "Shape") ? world.shapeMethods : []),
  ];
  const methods = [...model.methods, ...inherited.filter(() => random.chance(40))];
  const initial = new Expressions(world, methodScope(0, [], null, null));
  const fields = model.fields.map(
    ({ name, type }) =>
      `${type} ${name}${PRIMITIVE.includes(type) && random.chance(50) ? ` = ${initial.simple(type)}` : ""};`,
  );
  const body = [
    ...fields,
    ...(random.chance(25) ? [`static { see(${random.below(1000)}); }`] : []),
    ...innerClass(world, model),
    ...(name === "C0" ? SMALL_MEMBERS : []),
    ...(world.hasLeanConstructors ? leanConstructor(world, model) : constructors(world, model)),
    ...methods.flatMap((each) => methodDeclaration(world, "public", each, model)),
    `public String toString() { return "${name}"; }`,
  ];
  return [
    `static class ${name}${parent ? ` extends ${parent.name}` : ""}${isShape ? " implements Shape" : ""} {`,
    ...indent(body),
    "}",
  ];
}

/** It reaches the fields of the object around it, which is another than its `this`. */
function innerClass(world: World, outer: ClassModel): string[] {
  const own = ["k", "x"].map((name) => ({ name, type: "int", isFinal: false }));
  const scope = methodScope(LAMBDA_RANK, [...own, ...lineageOf(outer).flatMap(({ fields }) => fields)], null, null);
  const apply = `public int apply(int x) { return ${new Expressions(world, scope).of("int", 2)}; }`;
  return ["class Inner implements Op {", ...indent(["int k;", "Inner(int k) { this.k = k; }", apply]), "}"];
}

function constructors(world: World, model: ClassModel): string[] {
  const { name } = model;
  const others = model.constructors.flatMap((_, index) => constructorDeclaration(world, model, index));
  return [`${name}() { }`, `static ${name} plain() { return new ${name}(); }`, ...others];
}

/** It may show a field before it assigns it, or not assign it at all. */
function leanConstructor(world: World, { name, parent, fields }: ClassModel): string[] {
  const { random } = world;
  const make = new Expressions(world, methodScope(0, [], null, null));
  const shown = fields.map((field) => `see(show(${field.name}));`);
  const steps = fields.flatMap((field, index) => {
    const value =
      field.type === "int" && random.chance(50)
        ? "n"
        : /^(C|Shape|Object\[)/.test(field.type)
          ? "null"
          : make.simple(field.type);
    const hazard = random.pick([shown[index] ?? "", "peek();", "if (n > 1) return;"]);
    return [...(random.chance(25) ? [hazard] : []), `${field.name} = ${value};`];
  });
  return [
    `${name}(int n) {`,
    ...indent([...(parent ? ["super(n);"] : []), ...steps]),
    "}",
    `void peek() { ${shown.join(" ")} }`,
    `static ${name} plain() { return new ${name}(next()); }`,
  ];
}

function constructorDeclaration(world: World, model: ClassModel, index: number): string[] {
  const { random } = world;
  const [parameters, variables] = parametersOf(world, model.constructors[index] ?? []);
  const before = new Expressions(world, methodScope(CONSTRUCTOR_RANK, variables, null, null));
  const chained =
    index > 0 && random.chance(50)
      ? (["this", model.constructors[0]] as const)
      : (["super", model.parent?.constructors[0]] as const);
  const scope = methodScope(CONSTRUCTOR_RANK, variables, model, "void");
  const stores = model.fields
    .filter(() => random.chance(70))
    .map(({ name, type }) => `this.${name} = ${before.of(type, random.below(2))};`);
  const [lines] = statements(world, scope, random.below(3), 1);
  const early = model.fields.filter(() => random.chance(15)).map(({ name }) => `see(show(this.${name}));`);
  const middle = random.chance(30) ? statements(world, scope, 1, 1)[0] : [];
  return [
    `${model.name}(${parameters}) {`,
    ...indent([`${chained[0]}(${before.arguments(chained[1] ?? [], 2)});`, ...early, ...middle, ...stores, ...lines]),
    "}",
  ];
}

/** A class of static members. Its initializer may be trivial, pure, noisy, part of a cycle, or fail. */
function holder(world: World, name: string): string[] {
  const { random } = world;
  const isOwn = (member: { name: string }) => member.name.startsWith(`${name}.`);
  const depth = random.pick([0, 0, 1, 2]);
  const make = new Expressions(world, methodScope(depth * 2, [], null, null));
  const fields = world.statics.filter(isOwn).map(({ name: field, type, isFinal }) => {
    const value = depth === 0 && random.chance(70) ? make.simple(type) : make.of(type, depth);
    return `static ${isFinal ? "final " : ""}${type} ${field.replace(/.*\./, "")}${isFinal || random.chance(80) ? ` = ${value}` : ""};`;
  });
  const functions = world.functions.filter(isOwn).flatMap((each) => methodDeclaration(world, "static", each, null));
  return [`static class ${name} {`, ...indent([...fields, ...functions]), "}"];
}

function main(world: World): string[] {
  const steps = world.random.several(4, 8, () => {
    const start = methodScope(HIGHEST_RANK + 1, [], null, null);
    const [lines, scope] = statements(world, start, 1 + world.random.below(5), 2);
    const make = new Expressions(world, scope);
    const last = [
      `${make.call(null, 2) ?? "see(0)"};`,
      ...scope.variables.map(({ type }) => observation(make, type, 0)),
    ];
    return ["try {", ...indent([...lines, ...last]), "} catch (Throwable e) {", "  describe(e);", "}"];
  });
  // Each function runs with several sets of arguments, whatever the steps leave out.
  const calls = [...world.functions, ...world.functions, ...world.functions].map(({ name, parameters, result }) => {
    const call = `${name}(${new Expressions(world, methodScope(CONSTRUCTOR_RANK + 1, [], null, null)).arguments(parameters, 2)})`;
    return `try { ${result === "void" ? call : `see(show(${call}))`}; } catch (Throwable e) { describe(e); }`;
  });
  const state = world.statics.map(({ name }) => `try { see(show(${name})); } catch (Throwable e) { describe(e); }`);
  return ["public static void main(String[] args) {", ...indent([...steps.flat(), ...calls, ...state]), "}"];
}
