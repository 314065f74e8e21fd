import { expect, test } from "vitest";
import { compareMutants, type Outcome } from "../../scripts/mutations/compare.ts";
import { needOracle } from "../support/jdk.ts";

test("gwtc and the JDK give the same verdicts on mutated sources", async (context) => {
  const home = needOracle(context, 17);
  const outcomes: Outcome[] = [];
  for await (const outcome of compareMutants(home, 0, 80)) outcomes.push(outcome);
  expect(outcomes.flatMap(({ difference }) => difference ?? [])).toEqual([]);
  expect(new Set(outcomes.map(({ isAccepted }) => isAccepted)).size).toBe(2);
});
