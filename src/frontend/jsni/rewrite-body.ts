/**
 * Rewrites each reference to Java in a JSNI body into a call of `$java$N`, leaving the rest of the text and every line
 * break in place.
 */
import type { AnyNode, AssignmentExpression, UpdateExpression } from "acorn";
import { Flag, hasFlag } from "../syntax/flags.ts";
import { LONG } from "../types/types.ts";
import type { ParsedBody, WrittenReference } from "./parse-body.ts";
import type { Target } from "./resolve-reference.ts";

/** What one `$java$N` does. It takes the instance first, if there is one. */
export interface Accessor {
  readonly target: Target;
  readonly writes: boolean;
}

export interface RewriteHost {
  /** Null after a reported error. */
  resolve(written: WrittenReference): Target | null;
  error(offset: number, message: string): void;
}

/** A reference together with the expression before its dot. */
interface Use {
  readonly node: AnyNode;
  readonly object: AnyNode | null;
  readonly written: WrittenReference;
  readonly target: Target;
}

/** Each is read straight after it is written, so that nested and re-entrant code can share them. */
const INSTANCE = "$jsni$instance";
const OLD_VALUE = "$jsni$old";

/** A `long` is a number or a BigInt, as its size has it. With an integer, these operators give the exact result of either. */
const EXACT_OPERATORS = ["+", "-", "*"];

function combine({ target }: Use, old: string, operator: string, value: string): string {
  if (target.kind !== "field" || target.field.type !== LONG || !EXACT_OPERATORS.includes(operator))
    return `${old}${operator}(${value})`;
  const exact = `BigInt.asIntN(64,BigInt(a)${operator}BigInt(b))`;
  return `(function(a,b){return typeof b=="bigint"||Number.isInteger(b)?${exact}:Number(a)${operator}b})(${old},(${value}))`;
}

export function rewriteBody(
  text: string,
  parsed: ParsedBody,
  host: RewriteHost,
): { code: string; accessors: Accessor[] } {
  if (parsed.references.size === 0) return { code: text, accessors: [] };
  const rewriter = new Rewriter(text, parsed.references, host);
  const code = rewriter.print(parsed.root);
  const temporaries = [INSTANCE, OLD_VALUE].filter((name) => code.includes(name));
  const declared = temporaries.length === 0 ? code : `${code.slice(0, -1)};var ${temporaries.join(",")}}`;
  return { code: declared, accessors: rewriter.accessors };
}

function isNode(value: unknown): value is AnyNode {
  return typeof value === "object" && value !== null && "type" in value && "start" in value;
}

function withoutParentheses(node: AnyNode): AnyNode {
  return node.type === "ParenthesizedExpression" ? withoutParentheses(node.expression) : node;
}

function countLines(text: string): number {
  return text.match(/\r\n?|\n/g)?.length ?? 0;
}

function isInstanceMember(target: Target): boolean {
  if (target.kind === "stand-in") return true;
  if (target.kind === "field") return !hasFlag(target.field, Flag.static);
  return target.kind === "method" && !hasFlag(target.method, Flag.static);
}

class Rewriter {
  readonly accessors: Accessor[] = [];
  readonly #targets = new Map<WrittenReference, Target | null>();
  /** Where a replacement that begins with a parenthesis would continue the statement before it. */
  readonly #statementStarts = new Set<number>();
  /** Where a call would give its arguments to a `new` before it. */
  readonly #constructorStarts = new Set<number>();

  constructor(
    private readonly text: string,
    private readonly references: ParsedBody["references"],
    private readonly host: RewriteHost,
  ) {}

  print(node: AnyNode): string {
    if (node.type === "ExpressionStatement") this.#statementStarts.add(node.start);
    if (node.type === "NewExpression") this.#constructorStarts.add(node.callee.start);
    const replacement = this.#replace(node);
    if (replacement === null) return this.#printChildren(node);
    // Each replacement ends in a parenthesis or a name. Line breaks that it lost go where no semicolon is inserted.
    const lost = "\n".repeat(Math.max(0, countLines(this.text.slice(node.start, node.end)) - countLines(replacement)));
    const whole = replacement.endsWith(")") ? `${replacement.slice(0, -1)}${lost})` : replacement;
    if (this.#constructorStarts.has(node.start)) return `(${whole})`;
    return whole.startsWith("(") && this.#statementStarts.has(node.start) ? `0,${whole}` : ` ${whole}`;
  }

  #printChildren(node: AnyNode): string {
    for (const target of bindingTargets(node)) {
      const written = this.#written(withoutParentheses(target));
      if (written !== undefined) this.host.error(written.start, "a reference to Java cannot stand here");
    }
    const children = Object.values(node).flat().filter(isNode);
    let printed = "";
    let offset = node.start;
    // The key and the value of a shorthand property overlap; the longer one comes first.
    for (const child of children.sort((a, b) => a.start - b.start || b.end - a.end)) {
      if (child.start < offset) continue;
      printed += this.text.slice(offset, child.start) + this.print(child);
      offset = child.end;
    }
    return printed + this.text.slice(offset, node.end);
  }

  #replace(node: AnyNode): string | null {
    switch (node.type) {
      case "CallExpression":
      case "NewExpression": {
        const use = this.#use(withoutParentheses(node.callee));
        const wanted =
          use?.target.kind === "constructor" || (use?.target.kind === "method" && node.type === "CallExpression");
        return use !== null && wanted
          ? this.#call(
              use,
              node.arguments.map((arg) => this.print(arg)),
            )
          : null;
      }
      case "AssignmentExpression": {
        const use = this.#use(withoutParentheses(node.left));
        return use === null ? null : this.#assign(use, node);
      }
      case "UpdateExpression": {
        const use = this.#use(withoutParentheses(node.argument));
        return use === null ? null : this.#update(use, node);
      }
      default: {
        const use = this.#use(node);
        return use === null ? null : this.#value(use);
      }
    }
  }

  #written(node: AnyNode): WrittenReference | undefined {
    const name = node.type === "MemberExpression" && !node.computed ? node.property : node;
    return name.type === "Identifier" ? this.references.get(name.start) : undefined;
  }

  #use(node: AnyNode): Use | null {
    const written = this.#written(node);
    if (written === undefined) return null;
    if (!this.#targets.has(written)) {
      this.#targets.set(written, this.host.resolve(written));
      if (node.type === "MemberExpression" && node.optional) {
        this.host.error(written.start, "?. cannot come before a reference to Java");
      }
    }
    const target = this.#targets.get(written) ?? null;
    return target === null
      ? null
      : { node, object: node.type === "MemberExpression" ? node.object : null, written, target };
  }

  #accessor({ target }: Use, writes: boolean): string {
    return `$java$${this.accessors.push({ target, writes }) - 1}`;
  }

  /** The instance that a member is used on; none for a static member. */
  #instance(use: Use): string[] {
    if (!isInstanceMember(use.target)) return [];
    if (use.object !== null) return [this.print(use.object)];
    const { className, member, start } = use.written;
    this.host.error(start, `${member} is not static, so it needs an instance, as in this.@${className}::${member}`);
    return ["null"];
  }

  /** An expression before a static member is evaluated, and dropped. */
  #qualified(use: Use, code: string): string {
    return use.object === null || isInstanceMember(use.target) ? code : `(${this.print(use.object)},${code})`;
  }

  #call(use: Use, args: readonly string[]): string {
    return this.#qualified(use, `${this.#accessor(use, false)}(${[...this.#instance(use), ...args].join(",")})`);
  }

  #value(use: Use): string {
    const { target } = use;
    if (target.kind === "field" || target.kind === "class" || target.kind === "stand-in") return this.#call(use, []);
    if (!isInstanceMember(target)) return this.#qualified(use, this.#accessor(use, false));
    const names = target.method.parameters.map((_, index) => `p${index}`);
    const unbound = `function(${names.join(",")}){return ${this.#accessor(use, false)}(${["this", ...names].join(",")})}`;
    return use.object === null ? `(${unbound})` : `(${this.print(use.object)},${unbound})`;
  }

  #checkWritable({ target, written }: Use): void {
    if (target.kind === "stand-in") {
      if (target.setter === undefined)
        this.host.error(written.start, `cannot assign to ${written.member} in gwtc's JRE`);
    } else if (target.kind !== "field")
      this.host.error(written.start, `cannot assign to ${written.member}, which is not a field`);
    else if (target.field.constant() !== undefined) {
      this.host.error(written.start, `cannot assign to ${written.member}, which is a constant`);
    }
  }

  #assign(use: Use, node: AssignmentExpression): string {
    this.#checkWritable(use);
    const value = this.print(node.right);
    const operator = node.operator.slice(0, -1);
    if (operator === "") {
      return this.#qualified(use, `${this.#accessor(use, true)}(${[...this.#instance(use), value].join(",")})`);
    }
    if (operator !== "&&" && operator !== "||" && operator !== "??") {
      return this.#modify(use, (old) => combine(use, old, operator, value));
    }
    const [instance] = this.#instance(use);
    const read = `${this.#accessor(use, false)}(${instance === undefined ? "" : `${INSTANCE}=${instance}`})`;
    const write = `${this.#accessor(use, true)}(${instance === undefined ? "" : `${INSTANCE},`}${value})`;
    return this.#qualified(use, `(${read}${operator}${write})`);
  }

  #update(use: Use, node: UpdateExpression): string {
    this.#checkWritable(use);
    const step = node.operator.charAt(0);
    if (node.prefix) return this.#modify(use, (old) => combine(use, old, step, "1"));
    return `(${this.#modify(use, (old) => combine(use, `(${OLD_VALUE}=${old})`, step, "1"))},${OLD_VALUE})`;
  }

  #modify(use: Use, compute: (old: string) => string): string {
    const [instance] = this.#instance(use);
    const value = compute(`${this.#accessor(use, false)}(${instance === undefined ? "" : INSTANCE})`);
    const args = instance === undefined ? value : `${INSTANCE}=${instance},${value}`;
    return this.#qualified(use, `${this.#accessor(use, true)}(${args})`);
  }
}

/** The children that a node declares, deletes, names or stores into in a way that no call can stand for. */
function bindingTargets(node: AnyNode): readonly AnyNode[] {
  switch (node.type) {
    case "VariableDeclarator":
      return [node.id];
    case "FunctionDeclaration":
    case "FunctionExpression":
    case "ArrowFunctionExpression":
      return node.id ? [node.id, ...node.params] : node.params;
    case "ForInStatement":
    case "ForOfStatement":
    case "AssignmentPattern":
      return [node.left];
    case "ArrayPattern":
      return node.elements.filter((element) => element !== null);
    case "ObjectPattern":
      return node.properties.map((property) => (property.type === "Property" ? property.value : property));
    case "RestElement":
      return [node.argument];
    case "Property":
    case "MethodDefinition":
    case "PropertyDefinition":
      return node.computed ? [] : [node.key];
    case "LabeledStatement":
      return [node.label];
    case "CatchClause":
      return node.param ? [node.param] : [];
    case "UnaryExpression":
      return node.operator === "delete" ? [node.argument] : [];
    default:
      return [];
  }
}
