/** `UserAgent` and its asserter. Neither splits the permutations, so a program without rules for browsers is compiled once. */
import { USER_AGENT, USER_AGENTS } from "../../../modules/generated-providers.ts";
import type { Generator, GeneratorContext } from "../../generator.ts";
import { generatedName, implementingClass, quote } from "../../source-text.ts";

const PROPERTY = "user.agent";

export const userAgent: Generator = {
  generate(requested, context) {
    const values = context.propertyValues(PROPERTY).map((value) => [value, quote(value)] as const);
    const name = generatedName(requested, "Impl");
    const members = [
      `public native String getCompileTimeValue() /*-{ return ${context.defineConstant(PROPERTY, new Map(values))}; }-*/;`,
      `public native String getRuntimeValue() /*-{ return ${USER_AGENT}; }-*/;`,
    ];
    // Before GWT 2.6, the asserter asks this class whether to check.
    if (requested.canonicalName.endsWith(".UserAgentProperty"))
      members.push(`public boolean getUserAgentRuntimeWarning() { return ${!isIdle(context)}; }`);
    context.addClass(name, implementingClass(name, requested, members));
    return name;
  },
};

export const asserter: Generator = {
  generate(requested, context) {
    return isIdle(context) ? `${requested.canonicalName}.UserAgentAsserterDisabled` : null;
  },
};

function isIdle(context: GeneratorContext): boolean {
  const compiled = context.propertyValues(PROPERTY);
  const isOff = context.configuration("user.agent.runtimeWarning")?.[0]?.toLowerCase() === "false";
  // Where every browser has its permutation, the check cannot fail.
  return isOff || USER_AGENTS.every((value) => compiled.includes(value));
}
