/** Tells a part of JUnit that gwtc lacks from a mistake, where an error says only that a class is missing. */
import type { Message } from "../diagnostics/render.ts";

/** By its package, or by a simple name that an import with `*` leaves. */
const MISSING = new RegExp(
  `^cannot find the (?:class|package) (?:(?:org\\.)?junit\\.|org\\.hamcrest|'(?:${[
    "Rule|ClassRule|FixMethodOrder|Parameterized|Parameters|Category|ParameterizedTest|RepeatedTest|TestFactory",
    "TestTemplate|ExtendWith|TestInstance|TestInfo|TestReporter|TestMethodOrder|Timeout",
  ].join("|")})')`,
);
const HINT = "gwtc has its own JUnit, without rules, extensions, matchers, parameters or runners other than Suite";

export function withJUnitHint(message: Message): Message {
  return MISSING.test(message.message) ? { ...message, hints: [...message.hints, HINT] } : message;
}
