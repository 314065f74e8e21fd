/** Statements in the shapes that the optimizer treats specially: short-lived objects, lambdas, boxes, enums and lists. */
import { Expressions } from "./expressions.ts";
import { freshName, LAMBDA_RANK, methodScope, PRIMITIVE, type Scope, spend, type World } from "./model.ts";

export type BlockMaker = (scope?: Scope) => string[];

export const IDIOM_SUPPORT = [
  "enum Color { RED, GREEN { int weight() { return 5; } }, BLUE; int weight() { return ordinal(); } }",
  "enum Side { LEFT, RIGHT }",
  "record Pair(int left, long right) { }",
  "static Object kept;",
  "static int fold(int count, int start, Op op) { for (int i = 0; i < count; i++) start = op.apply(start + i); return start; }",
];

const BOXES: Readonly<Record<string, string>> = {
  int: "Integer",
  long: "Long",
  char: "Character",
  byte: "Byte",
  short: "Short",
  float: "Float",
  double: "Double",
  boolean: "Boolean",
};

export function idiom(world: World, scope: Scope, block: BlockMaker): string[] | null {
  const makers = [shortLived, shortLived, passedLambda, boxes, enums, record, builder];
  return world.random.pick(world.usesCollections ? [...makers, list, list, list, map] : makers)(world, scope, block);
}

function withVariable(scope: Scope, name: string, type: string): Scope {
  return { ...scope, variables: [...scope.variables, { name, type, isFinal: false }] };
}

/** Each of some steps, or none, in any order. */
function someOf({ random }: World, steps: readonly (() => string | string[])[]): string[] {
  return random.several(2, 5, () => random.pick(steps)()).flat();
}

/** An object of a class that has no other, which may or may not leave the method. */
function shortLived(world: World, scope: Scope, block: BlockMaker): string[] {
  const { random } = world;
  const [type, name] = [freshName(world, "L"), freshName(world, "q")];
  const field = random.pick(PRIMITIVE.filter((each) => each !== "boolean"));
  const int = () => new Expressions(world, withVariable(scope, `${name}.a`, "int")).of("int", 2);
  const head = random.pick(["", "b += a;", "see(a);", "if (n > 1) return;", "see(b);"]);
  const steps = someOf(world, [
    () => `see(${name}.step(${int()}));`,
    () => `see(${name}.a + ${name}.step(${int()}) * ${name}.a);`,
    () => `${name}.b += ${int()};`,
    () => `see(${name}.b++);`,
    () => ["{", ...block(withVariable(scope, `${name}.a`, "int")), "}"],
    () => `try { ${name}.a = ${int()}; ${name}.step(${int()}); } catch (Boom e) { see(${name}.a); }`,
    () => (random.chance(30) ? `if (next() > 1) kept = ${name};` : `see(kept == null);`),
  ]);
  return [
    `class ${type} { int a; ${field} b; ${type}(int n) { ${head} a = n; } int step(int n) { if (n == 3) throw new Boom(a++); b += n; return a += n; } }`,
    `${type} ${name} = new ${type}(${new Expressions(world, scope).of("int", 2)});`,
    ...steps,
    `see(${name}.a); see(${name}.b);`,
  ];
}

function passedLambda(world: World, scope: Scope): string[] | null {
  if (!spend({ ...scope, repeats: scope.repeats * 3 }, LAMBDA_RANK)) return null;
  const make = new Expressions(world, scope);
  const [name, total] = [freshName(world, "x"), freshName(world, "t")];
  const captured = scope.variables.filter((each) => each.isFinal && !each.name.startsWith("i"));
  const inner = withVariable(methodScope(LAMBDA_RANK, captured, scope.self, null), name, "int");
  const value = () => new Expressions(world, inner).of("int", 2);
  const body = world.random.chance(50)
    ? value()
    : `{ if ((${total}[0] += ${name}) > 3) return ${value()}; return ${name}; }`;
  return [
    `int[] ${total} = {0};`,
    `see(fold(${make.of("int", 1)} & 3, ${make.of("int", 1)}, ${name} -> ${body}) + ${total}[0]);`,
  ];
}

function boxes(world: World, scope: Scope): string[] {
  const { random, failsChecks } = world;
  const make = new Expressions(world, scope);
  const type = random.pick(PRIMITIVE);
  const [one, other] = [freshName(world, "w"), freshName(world, "w")];
  const value = () => `(${type}) ${make.of(type, 1)}`;
  const orNull = () => (failsChecks && random.chance(25) ? `next() > 2 ? null : (${BOXES[type]}) ${value()}` : value());
  // Whether two boxes are one object is exact only for these.
  const hasIdentity = type !== "double" && type !== "boolean";
  return [
    `${BOXES[type]} ${one} = ${orNull()}, ${other} = ${random.chance(30) ? one : orNull()};`,
    ...someOf(world, [
      () => (type === "boolean" ? `${one} = !${one};` : `${one}++;`),
      () => `${other} = ${value()};`,
      () => `see(${one} == ${hasIdentity ? other : value()});`,
      () => `see(${one}.equals(${other})); see(${other}.hashCode());`,
      () => `see(${one}.compareTo(${other}));`,
      () => `see(next() > 1 ? ${one} : ${value()});`,
      () => `see(show(${other}));`,
    ]),
  ];
}

function enums(world: World, scope: Scope, block: BlockMaker): string[] {
  const { random, failsChecks } = world;
  const make = new Expressions(world, scope);
  const [type, first, second] = random.pick([
    ["Color", "GREEN", "BLUE"],
    ["Side", "RIGHT", "LEFT"],
  ]);
  const name = freshName(world, "c");
  const value = () =>
    random.weighted([
      [4, () => `${make.of("boolean", 1)} ? ${type}.${first} : ${type}.${second}`],
      [1, () => `${type}.values()[${make.of("int", 1)} & 1]`],
      [failsChecks ? 1 : 0, () => `next() > 3 ? null : ${type}.${first}`],
    ]);
  return [
    `${type} ${name} = ${value()};`,
    ...someOf(world, [
      () => `${name} = ${value()};`,
      () => `see(${name} == ${type}.${first});`,
      () => `see(${name}.ordinal());`,
      () => `see(switch (${name}) { case ${first} -> 1; case ${second} -> next(); default -> 3; });`,
      () => [`switch (${name}) { case ${second}: {`, ...block(), "} default: see(0); }"],
      () => (type === "Color" ? `see(${name}.weight()); see(show(${name}));` : `see(${name} != null);`),
    ]),
  ];
}

function record(world: World, scope: Scope): string[] {
  const make = new Expressions(world, scope);
  const [name, left] = [freshName(world, "r"), freshName(world, "p")];
  const creation = () => `new Pair(${make.of("int", 1)}, ${make.of("long", 1)})`;
  return [
    `Pair ${name} = ${creation()};`,
    ...someOf(world, [
      () => `see(${name}.left() * ${name}.right());`,
      () => `see(${name}.equals(${creation()}));`,
      () => `${name} = new Pair((int) ${name}.right(), ${name}.left());`,
      () => `{ if ((Object) ${name} instanceof Pair(int ${left}, long ${left}b) && ${left} > 0) see(${left}b); }`,
    ]),
  ];
}

function builder(world: World, scope: Scope): string[] {
  const make = new Expressions(world, scope);
  const name = freshName(world, "s");
  const part = () => make.of(world.random.pick([...PRIMITIVE, "String"]), 1);
  return [
    `StringBuilder ${name} = new StringBuilder();`,
    ...someOf(world, [
      () => `${name}.append(${part()}).append(${part()});`,
      () => `${name}.append(${name}.length()).append(${name}.append('x').length());`,
      () => `see(${name}.toString());`,
    ]),
    `see(${name}.toString());`,
  ];
}

/** A loop over a list that its body may change. */
function list(world: World, scope: Scope, block: BlockMaker): string[] {
  const { random, failsChecks } = world;
  const type = random.pick(["int", "long", "String"]);
  const [name, item] = [freshName(world, "a"), freshName(world, "v")];
  const value = () => new Expressions(world, scope).of(type, 1);
  const repeated = { ...scope, repeats: scope.repeats * 4, jumps: [...scope.jumps, "break", "continue"] };
  const changes = [
    `${name}.set(0, ${value()})`,
    ...(failsChecks ? [`${name}.remove(0)`, `${name}.clear()`, `${name}.add(${value()})`] : []),
  ];
  const kind = random.pick(["ArrayList", "ArrayList", "ArrayList", "LinkedList"]);
  return [
    `java.util.List<${BOXES[type] ?? type}> ${name} = new java.util.${kind}<>();`,
    ...random.several(0, 3, () => `${name}.add(${value()});`),
    `for (${type} ${item} : ${name}) {`,
    ...(random.chance(50) ? [`  if (next() > 0) ${random.pick(changes)};`] : []),
    ...block(withVariable(repeated, item, type)),
    "}",
    random.chance(50) ? `${name}.forEach(${item} -> see(${item}));` : `see(${name}.toString());`,
  ];
}

function map(world: World, scope: Scope): string[] {
  const make = new Expressions(world, scope);
  const type = world.random.pick(["int", "long", "char", "double", "String"]);
  const name = freshName(world, "m");
  const key = () => make.of(type, 1);
  return [
    `java.util.Map<${BOXES[type] ?? type}, Integer> ${name} = new java.util.HashMap<>();`,
    ...someOf(world, [
      () => `see(show(${name}.put(${key()}, ${make.of("int", 1)})));`,
      () => `see(${name}.merge(${key()}, ${make.of("int", 1)}, Integer::sum));`,
      () => `see(${name}.getOrDefault(${key()}, -1));`,
      () => `see(show(${name}.remove(${key()})));`,
    ]),
    `see(${name}.toString());`,
  ];
}
