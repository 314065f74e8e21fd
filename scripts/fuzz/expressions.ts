/** Makes Java expressions of exactly a given type. Unless checks may fail, no reference in them is ever null. */
import {
  type ClassModel,
  CONSTRUCTOR_RANK,
  freshName,
  INTEGRAL,
  isInstanceOf,
  LAMBDA_RANK,
  lineageOf,
  type MethodModel,
  methodScope,
  NUMERIC,
  PRIMITIVE,
  type Scope,
  spend,
  type World,
} from "./model.ts";

const LITERALS: Readonly<Record<string, readonly string[]>> = {
  boolean: ["true", "false"],
  byte: ["(byte) 0", "(byte) 1", "(byte) -1", "(byte) 127", "(byte) -128"],
  short: ["(short) 0", "(short) 2", "(short) -1", "(short) 32767", "(short) -32768"],
  char: ["'a'", "'0'", "(char) 0", "(char) 1", "(char) 65535", "(char) 300"],
  int: ["0", "0", "1", "1", "2", "3", "-1", "7", "31", "32", "-100", "65536", "16777217", "2147483647", "-2147483648"],
  long: ["0L", "1L", "-1L", "63L", "4294967296L", "9007199791611905L", "9223372036854775807L", "-9223372036854775808L"],
  float: ["0f", "-0f", "1f", "0.1f", "-2.5f", "16777216f", "3e38f", "1e-45f", "Float.NaN"],
  double: ["0.0", "-0.0", "1.0", "0.1", "-2.5", "1e10", "-3e19", "1e308", "Double.NaN", "Double.NEGATIVE_INFINITY"],
  String: ['""', '"a"', '"b"', '"1"', '"a longer piece of text"'],
};

/** Every array has this many elements, unless checks may fail. */
const LENGTH = 4;

export class Expressions {
  constructor(
    private readonly world: World,
    private readonly scope: Scope,
  ) {}

  of(type: string, depth: number): string {
    const { random } = this.world;
    if (depth <= 0) return (random.chance(85) ? this.#variable(type, false) : null) ?? this.simple(type);
    const inner = (each: string) => this.of(each, depth - 1 - random.below(2));
    return random.weighted([
      [3, () => this.of(type, 0)],
      [3, () => this.place(type, depth)],
      [6, () => this.call(type, depth)],
      [this.world.isNarrow ? 6 : 2, () => this.assignment(type, depth)],
      [1, () => `(${inner("boolean")} ? ${inner(type)} : ${inner(type)})`],
      [1, () => (PRIMITIVE.includes(type) || type === "String" ? `see(${inner(type)})` : null)],
      [9, () => this.#operation(type, inner, depth)],
      [3, () => (type === "int" ? this.clash(inner) : null)],
      [1, () => (depth > 1 ? this.#switchExpression(type, inner) : null)],
    ]);
  }

  /** Two operands that disturb each other or fail in different ways, where an optimizer would like to reorder them. */
  clash(inner: (type: string) => string): string {
    const { random, failsChecks } = this.world;
    const locals = this.scope.variables.filter(({ type, isFinal }) => type === "int" && !isFinal);
    const variable = locals.length > 0 && random.chance(70) ? random.pick(locals).name : this.#variable("int", true);
    const operand = () =>
      random.weighted([
        [4, () => variable],
        [3, () => variable && `(${variable} += ${inner("int")})`],
        [1, () => inner("int")],
        [failsChecks ? 2 : 0, () => "(7 / (turn & 1))"],
        [failsChecks ? 2 : 0, () => `${inner("int[]")}[turn % 7 - 1]`],
      ]);
    const [first, second] = [operand(), operand()];
    const receiver = () => inner("C0");
    return random.weighted([
      [4, () => `${random.pick(["reversed", "ordered", "first", "second", "twice", "either"])}(${first}, ${second})`],
      [2, () => `${receiver()}.${random.pick(["unread", "read"])}(${first}, ${second})`],
      [1, () => `(${first} - ${second})`],
      [1, () => `(${inner("int[]")}[${first} & 3] = ${second})`],
    ]);
  }

  /** Statements inside an expression. */
  #switchExpression(type: string, inner: (type: string) => string): string {
    const step = this.assignment(this.world.random.pick(this.world.types), 1)?.slice(1, -1) ?? "see(0)";
    // javac takes `yield (` for a call if a comma follows, so each value is a local first.
    const give = (value: string, name = freshName(this.world, "y")) => `{ ${type} ${name} = ${value}; yield ${name}; }`;
    const block = `{ ${step}; if (${inner("boolean")}) ${give(inner(type))} ${give(this.of(type, 0))} }`;
    return `((${type}) switch (${inner("int")} & 1) { case 0 -> ${inner(type)}; default -> ${block} })`;
  }

  /** A value that needs nothing from the scope, and calls nothing of the program's. */
  simple(type: string): string {
    const { random, failsChecks, classes, isNarrow } = this.world;
    if (failsChecks && !PRIMITIVE.includes(type) && random.chance(isNarrow ? 12 : 6)) return `((${type}) null)`;
    if (type === "int" && random.chance(25)) return "next()";
    if (type === "boolean" && random.chance(60)) return "(next() > 1)";
    const literals = LITERALS[type];
    if (literals !== undefined) return `(${random.pick(literals)})`;
    if (type.endsWith("[]")) return this.#array(type, (each) => this.simple(each));
    if (type === "Op") return "((Op) Base.TWICE)";
    if (type === "Object") return `((Object) ${this.simple(random.pick([...PRIMITIVE, "String", "int[]", "Op"]))})`;
    return `((${type}) ${random.pick(classes.filter((each) => isInstanceOf(each, type))).name}.plain())`;
  }

  #array(type: string, element: (type: string) => string): string {
    const { random, failsChecks, classes } = this.world;
    const component = type.slice(0, -2);
    const narrower = classes.filter((each) => isInstanceOf(each, component));
    const actual = failsChecks && narrower.length > 0 && random.chance(30) ? random.pick(narrower).name : component;
    if (PRIMITIVE.includes(actual) && random.chance(50)) return `(new ${actual}[${LENGTH}])`;
    const elements = random.several(failsChecks && random.chance(10) ? 0 : LENGTH, LENGTH, () => element(actual));
    return `((${type}) new ${actual}[] {${elements.join(", ")}})`;
  }

  #variable(type: string, isAssigned: boolean): string | null {
    const { random, statics } = this.world;
    const { variables, self } = this.scope;
    const fields = lineageOf(self).flatMap((each) => each.fields);
    const candidates = random.weighted([
      [6, () => variables],
      [3, () => fields],
      [2, () => statics],
    ]);
    const fitting = candidates.filter((each) => each.type === type && !(isAssigned && each.isFinal));
    if (!isAssigned && self?.name === type && random.chance(40)) return "this";
    return fitting.length === 0 ? null : random.pick(fitting).name;
  }

  place(type: string, depth: number): string | null {
    const { random, classes, types } = this.world;
    if (depth <= 0 || random.chance(55)) return this.#variable(type, true);
    if (types.includes(`${type}[]`) && random.chance(50))
      return `${this.of(`${type}[]`, depth - 2)}[${this.#index(depth)}]`;
    const fields = classes.flatMap((owner) =>
      owner.fields.filter((each) => each.type === type).map(({ name }) => ({ owner, name })),
    );
    if (fields.length === 0) return null;
    const { owner, name } = random.pick(fields);
    return `${this.of(owner.name, depth - 2)}.${name}`;
  }

  #index(depth: number): string {
    const { random, failsChecks } = this.world;
    const counters = this.scope.variables.filter(({ name }) => name.startsWith("i"));
    if (counters.length > 0 && random.chance(50)) return random.pick(counters).name;
    const index = this.of("int", depth - 2);
    return failsChecks && random.chance(25) ? index : `${index} & ${LENGTH - 1}`;
  }

  assignment(type: string, depth: number): string | null {
    const { random } = this.world;
    const place = this.place(type, depth);
    if (place === null) return null;
    if (type === "String" && random.chance(50)) return `(${place} += ${this.of(random.pick(PRIMITIVE), depth - 1)})`;
    if (!PRIMITIVE.includes(type) || random.chance(40)) return `(${place} = ${this.of(type, depth - 1)})`;
    if (type === "boolean") return `(${place} ${random.pick(["&", "|", "^"])}= ${this.of(type, depth - 1)})`;
    if (random.chance(30)) return random.pick([`(${place}++)`, `(${place}--)`, `(++${place})`, `(--${place})`]);
    const [operator, right] = this.#operatorAndOperand(type, (each) => this.of(each, depth - 1));
    return `(${place} ${operator}= ${right})`;
  }

  #operatorAndOperand(left: string, inner: (type: string) => string): [string, string] {
    const { random, failsChecks } = this.world;
    if (INTEGRAL.includes(left) && random.chance(40)) {
      return [random.pick(["&", "|", "^", "<<", ">>", ">>>"]), inner(random.pick(INTEGRAL))];
    }
    const operator = random.pick(["+", "+", "-", "-", "*", "/", "%"]);
    const type = random.chance(this.world.isNarrow ? 95 : 60) ? left : random.pick(NUMERIC);
    const mustNotBeZero = "/%".includes(operator) && INTEGRAL.includes(type) && !(failsChecks && random.chance(30));
    return [operator, mustNotBeZero ? `(${inner(type)} | 1)` : inner(type)];
  }

  /** Null for `type` stands for any result. */
  call(type: string | null, depth: number): string | null {
    const { random, functions, classes, shapeMethods } = this.world;
    const candidates: (readonly [receiver: string | null, MethodModel])[] = [
      ...functions.map((each) => [null, each] as const),
      ...shapeMethods.map((each) => ["Shape", each] as const),
      ...classes.flatMap((owner) =>
        lineageOf(owner).flatMap(({ methods }) => methods.map((each) => [owner.name, each] as const)),
      ),
      ["Op", { name: "apply", parameters: ["int"], result: "int", rank: LAMBDA_RANK }],
    ];
    const fitting = candidates.filter(
      ([, { result, rank }]) => (type === null || result === type) && rank < this.scope.rank,
    );
    if (fitting.length === 0) return null;
    const [receiver, method] = random.pick(fitting);
    if (!spend(this.scope, method.rank)) return null;
    const isInherited = lineageOf(this.scope.self?.parent ?? null).some(({ methods }) => methods.includes(method));
    const target =
      isInherited && random.chance(50) ? "super." : receiver === null ? "" : `${this.of(receiver, depth - 1)}.`;
    return `${target}${method.name}(${this.arguments(method.parameters, depth)})`;
  }

  arguments(types: readonly string[], depth: number): string {
    return types.map((each) => this.of(each, depth - 1 - this.world.random.below(2))).join(", ");
  }

  #operation(type: string, inner: (type: string) => string, depth: number): string | null {
    const { random, classes, failsChecks, types } = this.world;
    if (type === "boolean") return this.#test(inner);
    if (NUMERIC.includes(type)) return this.#arithmetic(type, inner);
    if (type === "String") {
      const parts = random.several(1, 3, () => inner(random.pick([...PRIMITIVE, "String", random.pick(classes).name])));
      return random.chance(20) ? `show(${inner("Object")})` : `cut(${[inner("String"), ...parts].join(" + ")})`;
    }
    if (type === "Object") return `((Object) ${inner(random.pick(types))})`;
    if (failsChecks && random.chance(8)) return `((${type}) ${inner("Object")})`;
    if (type === "Op" && random.chance(25))
      return `((Op) ${inner(random.pick(classes).name)}.new Inner(${inner("int")}))`;
    if (type === "Op") return this.#lambda();
    if (type.endsWith("[]")) {
      if (failsChecks && random.chance(15)) return `(new ${type.replace("[", `[${inner("int")} % 6`)})`;
      return random.chance(30) ? `${inner(type)}.clone()` : this.#array(type, (each) => this.of(each, 0));
    }
    const subclass = random.pick(classes.filter((each) => isInstanceOf(each, type)));
    if (random.chance(30)) return `((${type}) ${inner(subclass.name)})`;
    return spend(this.scope, CONSTRUCTOR_RANK) ? `((${type}) ${this.#creation(subclass, depth)})` : null;
  }

  #creation({ name, constructors }: ClassModel, depth: number): string {
    return `new ${name}(${this.arguments(this.world.random.pick(constructors), depth)})`;
  }

  #arithmetic(type: string, inner: (type: string) => string): string {
    const { random, types } = this.world;
    const left = random.chance(this.world.isNarrow ? 95 : 70) ? type : random.pick(NUMERIC);
    const value = random.weighted([
      [8, () => [inner(left), ...this.#operatorAndOperand(left, inner)].join(" ")],
      [2, () => inner(random.pick(NUMERIC))],
      [
        1,
        () =>
          `((Number) ${inner(random.pick(["int", "long", "float", "double"]))}).${random.pick(["int", "long", "double"])}Value()`,
      ],
      [1, () => `${INTEGRAL.includes(left) ? random.pick(["-", "~", "+"]) : "-"}${inner(left)}`],
      [1, () => `${inner(random.pick(types.filter((each) => each.endsWith("[]"))))}.length`],
      [1, () => `${inner("String")}.${random.pick(["length", "hashCode"])}()`],
    ]);
    return `((${type}) (${value}))`;
  }

  #test(inner: (type: string) => string): string {
    const { random, classes, types } = this.world;
    const references = types.filter((each) => !PRIMITIVE.includes(each));
    const compared = this.world.isNarrow ? "int" : random.pick(NUMERIC);
    const object = random.pick(classes).name;
    return random.weighted([
      [
        5,
        () =>
          `(${inner(compared)} ${random.pick(["<", "<=", ">", ">=", "==", "!="])} ${inner(random.chance(70) ? compared : random.pick(NUMERIC))})`,
      ],
      [
        4,
        () =>
          `(${inner("boolean")} ${random.pick(["&&", "&&", "||", "||", "&", "|", "^", "==", "!="])} ${inner("boolean")})`,
      ],
      [1, () => `(!${inner("boolean")})`],
      [2, () => `(${inner(random.pick(references))} ${random.pick(["==", "!="])} null)`],
      [1, () => `(${inner(object)} == ${inner(object)})`],
      [
        2,
        () =>
          `(((Object) ${inner(random.pick(references))}) instanceof ${random.pick([...references, "Number", "Comparable", "Cloneable"])})`,
      ],
      [1, () => `${inner("Object")}.equals(${inner("String")})`],
    ]);
  }

  #lambda(): string {
    const { random } = this.world;
    const name = freshName(this.world, "x");
    const captured = this.scope.variables.filter((each) => each.isFinal && !each.name.startsWith("i"));
    const isClass = random.chance(30);
    const variables = [...captured, { name, type: "int", isFinal: false }];
    // In an anonymous class `this` and `super` would mean something else.
    const scope = methodScope(LAMBDA_RANK, variables, isClass ? null : this.scope.self, null);
    const body = new Expressions(this.world, scope).of("int", 2);
    return isClass
      ? `((Op) new Op() { public int apply(int ${name}) { return ${body}; } })`
      : `((Op) ${name} -> ${body})`;
  }
}
