/** A constant pattern that the engine surely runs as the JVM does goes to a twin that reaches no backtracker. */
import type { Call } from "../typed/tree.ts";

const METHODS = new Map([
  ["java.lang.String", ["matches", "replaceAll", "replaceFirst", "split", "splitWithDelimiters"]],
  ["java.util.regex.Pattern", ["compile", "matches"]],
]);

/** References, graphemes, a repeated line break, and the escapes that hide what follows them. */
const DOUBTFUL_ESCAPE = /^\\([1-9kXQc]|b\{|R\s*[*+?{#])/;
/**
 * A repeated group or anchor, a possessive quantifier, an atomic group, a capture after the start of a lookaround, or a
 * comment in the middle of one of those. `gwtc/regex/translate-pattern.ts` has the exact rule.
 */
const DOUBTFUL_STRUCTURE = /[)^$][*+{]|[*+?}]\+|\(\?>|\(\?<?[=!].*\((?!\?[^<]|\?<[=!])|[()^$*+?}<]#/s;

export function isSimplePattern(regex: string): boolean {
  const escapes = /\\(?:[pP]\{\w*\}|.)/gs;
  if ([...regex.matchAll(escapes)].some(({ index }) => DOUBTFUL_ESCAPE.test(regex.slice(index)))) return false;
  const outline = regex.replace(escapes, (found) => (/^\\[bBAzZG]/.test(found) ? "^" : "x")).replace(/\s/g, "");
  return !DOUBTFUL_STRUCTURE.test(outline);
}

export function withLeanRegex(call: Call): Call {
  const { method, args } = call;
  const regex = METHODS.get(method.owner.name)?.includes(method.name) ? args[0]?.constant : undefined;
  if (typeof regex !== "string" || !isSimplePattern(regex)) return call;
  const twins = method.owner.methods.get(`_${method.name}Simple`);
  const twin = twins?.find(({ parameters }) => parameters.length === args.length);
  return twin === undefined ? call : { ...call, method: twin };
}
