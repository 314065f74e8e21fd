/** Makes Java statements, as lines. Each can complete normally, so what follows it is reachable. */
import { Expressions } from "./expressions.ts";
import { type BlockMaker, idiom } from "./idioms.ts";
import { freshName, PRIMITIVE, type Scope, type World } from "./model.ts";

const DEPTH = 3;
const CAUGHT = [
  "Boom",
  "Boom",
  "RuntimeException",
  "NullPointerException",
  "ArithmeticException | ClassCastException",
  "Throwable",
];

export function indent(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

/** The lines, and the scope after them. */
export function statements(world: World, outer: Scope, count: number, nesting: number): [string[], Scope] {
  const { random } = world;
  const lines: string[] = [];
  let scope = outer;
  for (let index = 0; index < count; index++) {
    if (random.chance(30)) {
      const variable = { name: freshName(world, "v"), type: random.pick(world.types), isFinal: random.chance(30) };
      const value = new Expressions(world, scope).of(variable.type, random.below(DEPTH + 1));
      lines.push(`${variable.isFinal ? "final " : ""}${variable.type} ${variable.name} = ${value};`);
      scope = { ...scope, variables: [...scope.variables, variable] };
    } else lines.push(...statement(world, scope, nesting));
  }
  const shown = scope.variables.slice(outer.variables.length).filter(() => random.chance(50));
  return [[...lines, ...shown.map(({ name }) => `see(show(${name}));`)], scope];
}

function statement(world: World, scope: Scope, nesting: number): string[] {
  const { random } = world;
  const make = new Expressions(world, scope);
  const block = (inner: Scope = scope) => indent(statements(world, inner, 1 + random.below(3), nesting - 1)[0]);
  const test = () => make.of("boolean", 1 + random.below(DEPTH));
  const asStatement = (text: string | null) => (text === null ? null : [`${text};`]);
  const nested = nesting > 0 ? 1 : 0;
  const variableType = () =>
    scope.variables.length > 0 && random.chance(60) ? random.pick(scope.variables).type : random.pick(world.types);
  return random.weighted([
    [8, () => asStatement(make.assignment(variableType(), DEPTH)?.slice(1, -1) ?? null)],
    [4, () => asStatement(make.call(null, DEPTH))],
    [6, () => [observation(make, variableType(), random.below(DEPTH))]],
    [2 * nested, () => staleKnowledge(world, scope, block)],
    [5, () => [`try { see(${make.clash((type) => make.of(type, 0))}); } catch (RuntimeException e) { describe(e); }`]],
    [3, () => [`if (${test()}) ${jump(world, scope, make)};`]],
    [4 * nested, () => [`if (${test()}) {`, ...block(), ...(random.chance(50) ? ["} else {", ...block()] : []), "}"]],
    [3 * nested, () => loop(world, scope, block)],
    [1 * nested, () => switchStatement(world, scope, block)],
    [3 * nested, () => tryStatement(world, block)],
    [5 * nested, () => idiom(world, scope, block)],
    [1 * nested, () => guardedUse(world, scope, block)],
    [
      1 * nested,
      () => {
        const label = freshName(world, "b");
        return [`${label}: {`, ...block({ ...scope, jumps: [...scope.jumps, `break ${label}`] }), "}"];
      },
    ],
  ]);
}

export function observation(make: Expressions, type: string, depth: number): string {
  const value = make.of(type, depth);
  return PRIMITIVE.includes(type) || type === "String" ? `see(${value});` : `see(show(${value}));`;
}

function jump({ random }: World, { jumps, result }: Scope, make: Expressions): string {
  return random.weighted([
    [6, () => (jumps.length === 0 ? null : random.pick(jumps))],
    [5, () => (result === null ? null : result === "void" ? "return" : `return ${make.of(result, 2)}`)],
    [1, () => `throw new Boom(${make.of("int", 1)})`],
  ]);
}

function loop(world: World, scope: Scope, block: BlockMaker): string[] {
  const { random } = world;
  const [label, counter] = [freshName(world, "l"), freshName(world, "i")];
  const repeated = { ...scope, repeats: scope.repeats * 5 };
  const variables = [...scope.variables, { name: counter, type: "int", isFinal: true }];
  const inner = {
    ...repeated,
    variables,
    jumps: [...scope.jumps, "break", "continue", `break ${label}`, `continue ${label}`],
  };
  const make = new Expressions(world, repeated);
  const also = random.chance(40) ? ` && ${make.of("boolean", 2)}` : "";
  const step = random.chance(30) ? (make.call(null, 2) ?? "") : "";
  const arrays = scope.variables.filter(({ type }) => type.endsWith("[]"));
  const limit = arrays.length > 0 && random.chance(60) ? `${random.pick(arrays).name}.length` : `${random.below(4)}`;
  const array = random.pick(world.types.filter((each) => each.endsWith("[]")));
  const element = { name: freshName(world, "v"), type: array.slice(0, -2), isFinal: false };
  const withElement = { ...inner, variables: [...scope.variables, element] };
  return random.weighted([
    [1, () => [`${label}: for (${element.type} ${element.name} : ${make.of(array, 1)}) {`, ...block(withElement), "}"]],
    [
      4,
      () => [
        `${label}: for (int ${counter} = 0; ${counter} < ${limit}${also}; ${counter}++${step && `, ${step}`}) {`,
        ...block(inner),
        "}",
      ],
    ],
    [
      1,
      () => [
        `${label}: for (int ${counter} = ${limit} - 1; ${counter} >= 0${also}; ${counter}--) {`,
        ...block(inner),
        "}",
      ],
    ],
    [1, () => [`int ${counter} = -1;`, `${label}: while (++${counter} < 3${also}) {`, ...block(inner), "}"]],
    [1, () => [`int ${counter} = 0;`, `${label}: do {`, ...block(inner), `} while (++${counter} < 3${also});`]],
  ]);
}

function switchStatement(world: World, scope: Scope, block: BlockMaker): string[] {
  const { random } = world;
  const make = new Expressions(world, scope);
  const isText = random.chance(25);
  const labels = (isText ? ['case ""', 'case "a"', 'case "1"'] : ["case 0", "case 1", "case 3"]).filter(() =>
    random.chance(75),
  );
  if (random.chance(60)) labels.splice(random.below(labels.length + 1), 0, "default");
  const inner = { ...scope, jumps: [...scope.jumps, "break"] };
  const cases = labels.flatMap((label) => [
    `${label}: {`,
    ...block(inner),
    ...(random.chance(60) ? ["  break;"] : []),
    "}",
  ]);
  return [`switch (${isText ? make.of("String", 2) : `${make.of("int", 2)} & 3`}) {`, ...indent(cases), "}"];
}

function tryStatement(world: World, block: BlockMaker): string[] {
  const { random } = world;
  const name = freshName(world, "e");
  const body = block();
  const hasCatch = random.chance(75);
  const report = random.chance(60) ? [`  see(describe(${name}));`] : [];
  const handler = hasCatch ? [`} catch (${random.pick(CAUGHT)} ${name}) {`, ...report, ...block()] : [];
  return ["try {", ...body, ...handler, ...(!hasCatch || random.chance(30) ? ["} finally {", ...block()] : []), "}"];
}

/** A local is checked, and then changes in a loop that uses it. What the first check showed no longer holds. */
function staleKnowledge(world: World, scope: Scope, block: BlockMaker): string[] | null {
  const { random } = world;
  const arrays = scope.variables.filter(({ type, isFinal }) => type.endsWith("[]") && !isFinal);
  if (arrays.length === 0) return null;
  const { name, type } = random.pick(arrays);
  const [index, round] = [freshName(world, "k"), freshName(world, "r")];
  const repeated = { ...scope, repeats: scope.repeats * 2 };
  const make = new Expressions(world, repeated);
  const use = `see(show(${name}[${index}]));`;
  const nextIndex = `${make.of("int", 1)} ${world.failsChecks ? "% 6" : "& 3"}`;
  const change = random.chance(50) ? `${name} = ${make.of(type, 1)};` : `${index} = ${nextIndex};`;
  const head = `for (int ${round} = 0; ${round} < 2; ${round}++) {`;
  return [`int ${index} = 0;`, use, head, ...indent([use, change]), ...(random.chance(30) ? block(repeated) : []), "}"];
}

/** A cast behind its `instanceof`, which the optimizer may take for granted. */
function guardedUse(world: World, scope: Scope, block: BlockMaker): string[] {
  const { random } = world;
  const type = random.pick(world.types.filter((each) => !PRIMITIVE.includes(each)));
  const [object, name] = [freshName(world, "o"), freshName(world, "v")];
  const value = new Expressions(world, scope).of(random.pick([type, "Object"]), 2);
  const inner = { ...scope, variables: [...scope.variables, { name, type, isFinal: false }] };
  return [
    `Object ${object} = ${value};`,
    `if (${object} instanceof ${type}) {`,
    `  ${type} ${name} = (${type}) ${object};`,
    ...block(inner),
    "}",
  ];
}
