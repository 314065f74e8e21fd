/** Checks lambdas (JLS 15.27). A body is checked once, as soon as the types of its parameters are known. */
import { noteMet } from "../declare/absences.ts";
import { report } from "../declare/environment.ts";
import { resolveType } from "../declare/type-names.ts";
import { uncaughtCheckedExceptions } from "../flow/exceptions.ts";
import { isProper } from "../infer/bound-set.ts";
import type * as Syntax from "../syntax/ast.ts";
import { isStatementExpression } from "../syntax/parse-statements.ts";
import { canCompleteNormally } from "../typed/completion.ts";
import type { Block, Expression } from "../typed/tree.ts";
import { describe } from "../types/describe.ts";
import { type FunctionType, functionTypeOf, withoutWildcards } from "../types/function-types.ts";
import { isUncheckedException } from "../types/overriding.ts";
import { matchVariables, methodType } from "../types/substitution.ts";
import { isSubtype, sameType } from "../types/subtyping.ts";
import type { LocalSymbol } from "../types/symbols.ts";
import { ERROR, type Type, VOID } from "../types/types.ts";
import { checkAnnotations } from "./annotations.ts";
import { type Argument, finish, positionOf, prepare } from "./arguments.ts";
import { type CodeEnvironment, createLocal, declareLocal, erroneous, fail, type Result } from "./code-environment.ts";
import type { Inference } from "./inference.ts";
import { provisional } from "./provisional.ts";
import { returnsIn } from "./return-statements.ts";
import { checkBlock } from "./statements.ts";

export interface PendingLambda {
  readonly kind: "lambda";
  readonly env: CodeEnvironment;
  readonly pos: number;
  readonly syntax: Syntax.Lambda;
  /** Null when it is implicitly typed. */
  readonly declaredTypes: readonly Type[] | null;
  body: LambdaBody | null;
}

interface LambdaBody {
  readonly parameters: readonly LocalSymbol[];
  readonly block: Block;
  readonly results: readonly Result[];
}

export function prepareLambda(env: CodeEnvironment, syntax: Syntax.Lambda): Argument {
  const { pos, parameters } = syntax;
  if (env.silent) return { kind: "finished", expression: erroneous(env, pos) };
  const types = parameters.flatMap(({ type }) => (type === null ? [] : resolveType(env, type)));
  return {
    kind: "lambda",
    env,
    pos,
    syntax,
    declaredTypes: types.length === parameters.length ? types : null,
    body: null,
  };
}

function checkBody({ env: outer, syntax }: PendingLambda, types: readonly Type[], silent: boolean): LambdaBody {
  const results: Result[] = [];
  const start: CodeEnvironment = { ...outer, silent, lambdaResults: results, enclosure: null };
  const parameters = syntax.parameters.map((parameter, index) => {
    checkAnnotations(start, parameter, "parameter");
    return createLocal(start, parameter, types[index] ?? ERROR);
  });
  const env = parameters.reduce(declareLocal, start);
  const { body } = syntax;
  if (body.kind === "block") return { parameters, block: checkBlock(env, body), results };
  return { parameters, ...returning(env, prepare(env, body), body.pos) };
}

/** A body that returns one expression. */
export function returning(
  env: CodeEnvironment,
  argument: Argument,
  pos: number,
): Pick<LambdaBody, "block" | "results"> {
  const statement = { kind: "return" as const, value: provisional(argument, env, pos), pos };
  return { block: { kind: "block", statements: [statement], pos, end: pos }, results: [{ argument, statement }] };
}

function bodyOf(lambda: PendingLambda, types: readonly Type[]): LambdaBody {
  lambda.body ??= checkBody(lambda, lambda.declaredTypes ?? types, false);
  return lambda.body;
}

export function explicitResults(lambda: PendingLambda): Argument[] {
  return bodyOf(lambda, []).results.map(({ argument }) => argument);
}

/** Whether it is potentially compatible (JLS 15.12.2.1), which needs no types. */
export function hasShapeOf(lambda: PendingLambda, type: FunctionType): boolean {
  const { parameters, body } = lambda.syntax;
  if (parameters.length !== type.parameters.length || type.typeParameters.length > 0) return false;
  const isVoid = type.returnType === VOID;
  if (body.kind !== "block") return !isVoid || isStatementExpression(body);
  const returns = returnsIn(body);
  if (returns.length > 0 || isVoid) return returns.every(({ value }) => (value === null) === isVoid);
  return !canCompleteNormally((lambda.body ?? checkBody(lambda, [], true)).block);
}

/** The interface that the lambda implements: written parameter types decide its wildcards (JLS 18.5.3). */
function groundType({ declaredTypes, env }: PendingLambda, target: Type): Type {
  if (declaredTypes === null || target.kind !== "class" || !target.args.some(({ kind }) => kind === "wildcard"))
    return withoutWildcards(target);
  const { symbol } = target;
  const [method] = env.unit.methods.abstractMethods(symbol);
  const matched = matchVariables(method === undefined ? [] : methodType(method, symbol.self).parameters, declaredTypes);
  const args = target.args.map(
    (arg, index) => (arg.kind === "wildcard" && matched.get(symbol.typeParameters[index] ?? ERROR)) || arg,
  );
  return withoutWildcards({ ...target, args });
}

export function reduceLambda(inference: Inference, lambda: PendingLambda, target: Type): boolean {
  const { bounds } = inference;
  const ground = groundType(lambda, target);
  const type = functionTypeOf(lambda.env.unit.methods, ground);
  if (type === null || !hasShapeOf(lambda, type)) return false;
  const { declaredTypes } = lambda;
  if (declaredTypes !== null) {
    if (!declaredTypes.every((declared, index) => bounds.equal(declared, type.parameters[index] ?? ERROR)))
      return false;
    if (!bounds.subtype(ground, target)) return false;
  }
  const body = bodyOf(
    lambda,
    type.parameters.map((parameter) => bounds.apply(parameter)),
  );
  if (
    type.returnType !== VOID &&
    !body.results.every(({ argument }) => inference.reduce(argument, type.returnType, "assignment"))
  )
    return false;
  return reduceThrows(inference, type, () => uncaughtCheckedExceptions(body.block, lambda.env.unit.table));
}

/** JLS 18.2.5. Exceptions that no inference variable can take are left for flow analysis to report. */
export function reduceThrows({ bounds }: Inference, type: FunctionType, thrown: () => readonly Type[]): boolean {
  const declared = type.throws.map((allowed) => bounds.apply(allowed));
  const open = declared.filter((allowed) => allowed.kind === "inference");
  if (open.length === 0) return true;
  for (const variable of open) bounds.markThrown(variable);
  const isAllowed = (exception: Type): boolean =>
    isUncheckedException(exception) || declared.some((one) => isProper(one) && isSubtype(exception, one));
  return thrown().every(
    (exception) => isAllowed(exception) || open.every((variable) => bounds.subtype(exception, variable)),
  );
}

/** Finishes the results of a body, and gives the block that the typed tree holds. */
export function finishBody(
  env: CodeEnvironment,
  { block, results }: Pick<LambdaBody, "block" | "results">,
  isExpression: boolean,
  returnType: Type,
  solution: Inference | null,
): Block {
  for (const { argument, statement } of results) {
    statement.value = finish(env, argument, returnType === VOID ? null : returnType, solution);
  }
  if (!isExpression || returnType !== VOID) return block;
  return {
    ...block,
    statements: results.map(({ statement }) => ({ kind: "expression", expression: statement.value, pos: block.pos })),
  };
}

export function notFunctional(env: CodeEnvironment, pos: number, target: Type): Expression {
  noteMet(env, pos, [target]);
  return fail(env, pos, `${describe(target)} is not a functional interface`);
}

export function finishLambda(lambda: PendingLambda, target: Type, solution: Inference | null): Expression {
  const { env, pos, syntax, declaredTypes } = lambda;
  const ground = groundType(lambda, target);
  const type = functionTypeOf(env.unit.methods, ground);
  if (type === null) return notFunctional(env, pos, target);
  if (type.typeParameters.length > 0)
    return fail(env, pos, `the method of ${describe(target)} is generic, so a lambda cannot implement it`);
  const fitsParameters =
    declaredTypes?.every((declared, index) => sameType(declared, type.parameters[index] ?? ERROR)) ?? true;
  const isProven = solution?.proven.has(lambda) === true;
  if (
    syntax.parameters.length !== type.parameters.length ||
    (!isProven && !(fitsParameters && isSubtype(ground, target)))
  ) {
    const wanted = functionTypeOf(env.unit.methods, target)?.parameters ?? [];
    return fail(
      env,
      pos,
      `a lambda for ${describe(target)} must have the parameters (${wanted.map((one) => describe(one)).join(", ")})`,
    );
  }
  const body = bodyOf(lambda, type.parameters);
  const { returnType, methods, throws } = type;
  if (!checkResults(lambda, body, returnType)) return erroneous(env, pos);
  const block = finishBody(env, body, syntax.body.kind !== "block", returnType, isProven ? solution : null);
  return {
    kind: "lambda",
    type: ground,
    methods,
    parameters: body.parameters,
    returnType,
    throws,
    body: block,
    bound: null,
    pos,
  };
}

function checkResults({ env, pos, syntax }: PendingLambda, { block, results }: LambdaBody, returnType: Type): boolean {
  const { body } = syntax;
  const [first] = results;
  if (returnType === VOID) {
    if (first === undefined || (body.kind !== "block" && isStatementExpression(body))) return true;
    report(env, positionOf(first.argument), "this lambda must return no value");
    return false;
  }
  const bare = body.kind === "block" ? returnsIn(body).find(({ value }) => value === null) : undefined;
  if (bare === undefined && !canCompleteNormally(block)) return true;
  report(env, bare?.pos ?? pos, `this lambda must return a value of type ${describe(returnType)}`);
  return false;
}
