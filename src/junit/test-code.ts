/** Writes the Java that runs an annotated test of JUnit 4 or 5, inside its fixtures and rules. */
import { quote } from "../generators/source-text.ts";
import { has } from "./declarations.ts";
import type { MemberAccess } from "./member-access.ts";
import type { AnnotatedTest, Call, ClassRows, Container, Facts, Level, Runs } from "./plan.ts";
import { argumentOf, IMPL, rowsOf } from "./row-code.ts";

export const TEST_INFO = "org.junit.jupiter.api.TestInfo";
export const REPETITION_INFO = "org.junit.jupiter.api.RepetitionInfo";

function factsOf({ displayName, type, methodName, tags }: Facts, access: MemberAccess): string {
  const words = [
    quote(displayName),
    access.classLiteral(type),
    methodName === null ? "null" : quote(methodName),
    ...tags.map(quote),
  ];
  return `new ${IMPL}.Facts(${words.join(", ")})`;
}

/** Null without extensions. */
function extensionsOf(facts: Facts | undefined, value: () => string, access: MemberAccess): string | null {
  if (!facts?.extensions.length) return null;
  const all = facts.extensions.map(
    ({ maker, place }) => `${IMPL}.Extensions.at(${quote(place)}, () -> ${access.create(maker, [])})`,
  );
  return `new ${IMPL}.Extensions(${[value(), ...all].join(", ")})`;
}

/** `facts` is the expression for a `TestInfo`. Parameters of other types take the values of the variable `row`. */
function plainCall(
  { method }: Call,
  receiver: string,
  facts: () => string,
  access: MemberAccess,
  row?: string,
): string {
  const args = method.parameters.map(({ type }, index) => {
    if (type.name === TEST_INFO) return facts();
    return type.name === REPETITION_INFO ? `${facts()}.repetition()` : argumentOf(type, index, true, access, row);
  });
  return access.call(method, receiver, args);
}

function timed({ timeout }: Call, code: string): string {
  return timeout > 0 ? `${IMPL}.Steps.within(${timeout.toExponential()}, () -> ${code})` : code;
}

function step(calls: readonly string[]): string {
  return `() -> { ${calls.map((call) => `${call}; `).join("")}}`;
}

/** The row of the parameterized class at a depth is in the variable `row<depth>`. */
function injections({ fields }: ClassRows, depth: number, receiver: string, access: MemberAccess): string[] {
  return fields.map(({ field, index }) =>
    access.write(field, receiver, argumentOf(field.type, index, true, access, `row${depth}`)),
  );
}

/** Declares `test0` and so on. Those up to the depth `shared` come from the array that its container has filled. */
function instancesOf(levels: readonly Level[], shared: number, access: MemberAccess): string[] {
  return levels.flatMap(({ type, rowFields, classRows, isShared }, depth) => {
    const declared = `java.lang.Object test${depth} = `;
    if (depth <= shared) return `${declared}shared${shared}[${depth}]`;
    const maker = type.constructors.find((one) =>
      rowFields?.length === 0 ? has(one, "public") : classRows !== undefined || one.parameters.length === 0,
    );
    if (maker === undefined) return [];
    const row = classRows && `row${depth}`;
    const args = maker.parameters.map(({ type }, index) => argumentOf(type, index, row !== undefined, access, row));
    return [
      ...(rowFields ? [`row.checkSize(${rowFields.length + args.length})`] : []),
      declared + access.create(maker, args, depth === 0 ? "null" : `test${depth - 1}`),
      ...(rowFields ?? []).map((field, index) =>
        access.write(field, `test${depth}`, argumentOf(field.type, index, false, access)),
      ),
      ...(classRows && !isShared ? injections(classRows, depth, `test${depth}`, access) : []),
    ];
  });
}

function deepestShared(levels: readonly Level[]): number {
  return levels.findLastIndex(({ isShared }) => isShared);
}

function withFixtures(container: Container, inner: readonly string[], access: MemberAccess): string[] {
  const { className, levels, beforeAll, afterAll, facts } = container;
  const depth = levels.length - 1;
  const isShared = levels.at(-1)?.isShared === true;
  const factsValue = () => (facts ? factsOf(facts, access) : "null");
  const extensions = extensionsOf(facts, factsValue, access);
  if (!isShared && extensions === null && beforeAll.length + afterAll.length === 0) return [...inner];
  const engine = `${IMPL}.Engine.${container.engine}`;
  const receiver = isShared ? `shared${depth}[${depth}]` : "null";
  const code = (call: Call) => timed(call, plainCall(call, receiver, factsValue, access));
  const extended = (call: string) => (extensions === null ? [] : [`${extensions}.${call}`]);
  const before = [...extended("beforeAll()"), ...beforeAll.map(code)];
  const after = `${engine}.runEach(${[...afterAll.map(code), ...extended("afterAll()")].map((call) => step([call])).join(", ")})`;
  const around = (first: readonly string[], last: string): string[] => [
    `plan.enter(${quote(className)}, ${engine}, ${step(first)}, ${step([last])});`,
    ...inner,
    "plan.leave();",
  ];
  if (!isShared) return around(before, after);
  const making = [
    ...instancesOf(levels, deepestShared(levels.slice(0, -1)), access),
    ...levels.map((_, index) => `shared${depth}[${index}] = test${index}`),
  ];
  return [
    `{ java.lang.Object[] shared${depth} = new java.lang.Object[${levels.length}];`,
    // After a constructor has thrown, no fixture runs.
    ...around([...making, ...extended(`made(${receiver})`), ...before], `if (${receiver} != null) ${after}`),
    "}",
  ];
}

/** For a parameterized class of JUnit 5, adds `inner` once for each row, with the methods that run around that. */
function forEachRow(container: Container, inner: readonly string[], access: MemberAccess): readonly string[] {
  const { className, levels, facts } = container;
  const depth = levels.length - 1;
  const level = levels[depth];
  if (level?.classRows === undefined || facts === undefined) return inner;
  const { type, isShared, classRows } = level;
  const { annotation, sources, fields, before, after } = classRows;
  const receiver = isShared ? `shared${depth}[${depth}]` : "null";
  const factsValue = () => factsOf(facts, access);
  const code = (call: Call) => timed(call, plainCall(call, receiver, factsValue, access, `row${depth}`));
  const engine = `${IMPL}.Engine.JUPITER`;
  const setUp = step([...(isShared ? injections(classRows, depth, receiver, access) : []), ...before.map(code)]);
  const tearDown = `() -> ${engine}.runEach(${after.map((call) => step([code(call)])).join(", ")})`;
  const first = (fields.find(({ index }) => index === 0)?.field ?? type.constructors[0]?.parameters[0])?.type;
  const rows = sources
    .flatMap((source) => rowsOf(source, { owner: type, first }, receiver, access))
    .map((value) => `() -> { ${IMPL}.Facts facts = ${factsValue()}; return ${value}; }`);
  const pattern = String(annotation.value("name")).replaceAll("{displayName}", () => facts.displayName);
  const settings = [quote(pattern), annotation.value("autoCloseArguments"), annotation.value("allowZeroInvocations")];
  return [
    `plan.addForRows(${quote(className)}, ${settings.join(", ")}, new ${IMPL}.Plan.RowSource() {`,
    `public void fill(${IMPL}.Plan plan, ${IMPL}.Row row${depth}) throws java.lang.Throwable {`,
    `plan.enter(${quote(className)}, ${engine}, ${setUp}, ${tearDown});`,
    ...inner,
    `}}, ${rows.join(", ")});`,
  ];
}

/** `inner` are the statements that add its parts to `plan`. */
export function containerStatements(container: Container, inner: readonly string[], access: MemberAccess): string[] {
  const { className, rows, ruled } = container;
  const loop =
    rows && `for (${IMPL}.Row row : ${IMPL}.Row.listed(${access.call(rows.method, "null")}, ${quote(rows.pattern)})) {`;
  const statements = withFixtures(
    container,
    loop ? [loop, ...inner, "}"] : forEachRow(container, inner, access),
    access,
  );
  if (ruled === undefined) return statements;
  const rules = `() -> new java.lang.Object[] {${ruled.rules.map((rule) => access.read(rule, "null")).join(", ")}}`;
  // A lambda's parameter could not be called `plan` again.
  const source = `new ${IMPL}.Plan.Source() { public void fill(${IMPL}.Plan plan) throws java.lang.Throwable {`;
  return [
    `plan.addRuled(${quote(className)}, ${access.classLiteral(ruled.type)}, ${rules}, ${source}`,
    ...statements,
    "}});",
  ];
}

export function nameOf({ name }: { readonly name: string }, hasRow: boolean): string {
  return hasRow ? `${quote(name)} + row.suffix` : quote(name);
}

function testStatements(test: AnnotatedTest, facts: () => string, access: MemberAccess): string[] {
  const { engine, levels, call, expected, runs } = test;
  const code = (one: Call, depth: number) => timed(one, plainCall(one, `test${depth}`, facts, access));
  const before = levels.flatMap((level, depth) => level.before.map((one) => code(one, depth)));
  const after = levels.map((level, depth) => level.after.map((one) => step([code(one, depth)])));
  const own = `test${levels.length - 1}`;
  let main = plainCall(call, own, facts, access);
  if (expected) main = `${IMPL}.Steps.expect(${access.classLiteral(expected)}, () -> ${main})`;
  if (runs?.kind === "factory") main = `runs.dynamic(${main})`;
  const extensions = extensionsOf(test.facts, facts, access);
  main = extensions === null ? timed(call, main) : `extensions.aroundTest(${step([timed(call, main)])})`;
  let whole = `${IMPL}.Engine.${engine}.runEach(${[step([...before, main]), ...after.reverse().flat()].join(", ")})`;
  const instances = instancesOf(levels, deepestShared(levels), access);
  if (extensions !== null) {
    const made = levels.flatMap((_, depth) => (depth > deepestShared(levels) ? `extensions.made(test${depth})` : []));
    return [
      ...instances,
      `${IMPL}.Extensions extensions = ${extensions}`,
      ...made,
      `extensions.aroundFixtures(${own}, ${step([whole])})`,
    ];
  }
  const level = levels.at(-1);
  if (level?.rules?.length) {
    const head = [access.classLiteral(level.type), nameOf(test, level.rowFields !== undefined), step([whole])];
    whole = `${IMPL}.Steps.withRules(${[...head, ...level.rules.map((rule) => access.read(rule, own))].join(", ")})`;
  }
  return [...instances, whole];
}

export function testStep(test: AnnotatedTest, access: MemberAccess): string {
  return step(testStatements(test, () => (test.facts ? factsOf(test.facts, access) : "null"), access));
}

/** A `Runs.Source`. */
export function runsOf(test: AnnotatedTest, runs: Runs, access: MemberAccess): string {
  const declared = `${IMPL}.Facts facts = ${test.facts ? factsOf(test.facts, access) : "null"}`;
  const source = (statements: readonly string[]) => `runs -> { ${[declared, ...statements].join("; ")}; }`;
  if (runs.kind === "factory") return source(testStatements(test, () => "facts", access));
  const { annotation } = runs;
  const head = `facts, ${quote(String(annotation.value("name")))}`;
  const body = `(own, row) -> { ${testStatements(test, () => "own", access).join("; ")}; }`;
  if (runs.kind === "repeated")
    return source([
      `runs.repeated(${head}, ${annotation.value("value")}, ${annotation.value("failureThreshold")}, ${body})`,
    ]);
  const depth = test.levels.length - 1;
  const { owner, parameters } = test.call.method;
  const taker = { owner, first: parameters[0]?.type };
  const rows = runs.sources.flatMap((each) => rowsOf(each, taker, `shared${depth}[${depth}]`, access));
  return source([
    `runs.ofRows(${[head, annotation.value("autoCloseArguments"), body, ...rows.map((each) => `() -> ${each}`)].join(", ")})`,
  ]);
}
