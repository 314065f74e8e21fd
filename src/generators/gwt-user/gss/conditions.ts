/** Decides the condition of an `@if` or an `@elseif`, as far as the permutation can. */
import type { AtRule } from "postcss";
import type { GeneratorContext } from "../../generator.ts";
import type { Condition } from "../css/conditionals.ts";
import type { ParsedCss } from "../css/parse.ts";
import { unescaped } from "./words.ts";

const TOKEN = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|&&|\|\||[\w.-]+|\S/gs;
const FORMS = 'write is("property", "value"), eval("Java") or a configuration property, joined by !, && and ||';

export function decide(rule: AtRule, css: ParsedCss, context: GeneratorContext): Condition {
  const tokens = [...(rule.params.match(TOKEN) ?? [])];
  let isWellFormed = true;
  const take = (token: string) => tokens[0] === token && Boolean(tokens.shift());
  const expect = (token: string) => {
    isWellFormed &&= take(token);
  };
  const string = () => {
    const token = tokens.shift() ?? "";
    isWellFormed &&= /^["']./s.test(token);
    return unescaped(token.slice(1, -1));
  };
  const fail = (name: string, message: string, ...hints: string[]) => {
    if (isWellFormed) css.error(css.placeOf(rule, name), message, ...hints);
    return false;
  };

  const chain = (operator: "&&" | "||", operand: () => Condition): Condition => {
    const operands = [operand()];
    while (take(operator)) operands.push(operand());
    const decisive = operator === "||";
    const open = operands.filter((each) => typeof each === "string");
    if (operands.includes(decisive)) return decisive;
    return open.length === 0 ? !decisive : open.map((java) => `(${java})`).join(` ${operator} `);
  };
  const any = () => chain("||", () => chain("&&", simple));
  const simple = (): Condition => {
    if (take("!")) {
      const operand = simple();
      return typeof operand === "string" ? `!(${operand})` : !operand;
    }
    if (take("(")) {
      const inner = any();
      expect(")");
      return inner;
    }
    const name = tokens.shift() ?? "";
    isWellFormed &&= /^\w/.test(name);
    if (!take("(")) return flag(name);
    const first = string();
    const second = name === "is" && take(",") ? string() : null;
    expect(")");
    isWellFormed &&= name === "is" || name === "eval";
    if (name === "eval") return css.java(rule, first).java;
    return second === null ? is("user.agent", first) : is(first, second);
  };
  const is = (name: string, wanted: string) => {
    const value = context.property(name) ?? context.configuration(name);
    return value === null ? fail(name, `the module has no property ${name}`) : [value].flat()[0] === wanted;
  };
  const flag = (name: string) => {
    const values = context.configuration(name);
    if (values === null) return fail(name, `the module has no configuration property ${name}`, FORMS);
    if (/^(true|false)$/.test(values.join())) return values[0] === "true";
    return fail(name, `the configuration property ${name} is a condition, so it must be true or false`);
  };

  const condition = any();
  if (!isWellFormed || tokens.length > 0) css.error(rule, `this is not a condition of @${rule.name}`, FORMS);
  return condition;
}
