/** A constant pattern without `%t` goes to a twin of `String.format` that reaches no code for dates. */
import type { Call } from "../typed/tree.ts";

const TWINS = new Map([
  ["format", "_formatWithoutTimes"],
  ["formatted", "_formattedWithoutTimes"],
]);

export function withLeanFormat(call: Call): Call {
  const { method, args, receiver } = call;
  const twinName = method.owner.name === "java.lang.String" ? TWINS.get(method.name) : undefined;
  if (twinName === undefined) return call;
  const pattern = (args.at(-2) ?? receiver)?.constant;
  if (typeof pattern !== "string" || /%[^a-z%]*t/i.test(pattern.replace(/%[^a-z%]*%/gi, ""))) return call;
  const twin = method.owner.methods.get(twinName)?.find(({ parameters }) => parameters.length === args.length);
  return twin === undefined ? call : { ...call, method: twin };
}
