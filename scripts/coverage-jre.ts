/**
 * `npm run coverage:jre -- [--list]` prints how many of the JRE's methods the fixtures reach and run, and fails if
 * that is too few. `--list` names the others.
 */
import { parseArgs } from "node:util";
import { compile } from "../src/driver/compile.ts";
import { describeCoverage, describeGaps, FLOOR, sharesOf } from "./coverage/figures.ts";
import { listJreMethods } from "./coverage/jre-methods.ts";
import { type Coverage, traceFixture } from "./coverage/trace.ts";
import { listFixtures } from "./fixtures.ts";

const { values } = parseArgs({ options: { list: { type: "boolean" } } });
const methods = listJreMethods();
const coverages: Coverage[] = [];
for (const fixture of listFixtures().filter(({ mustFail }) => !mustFail)) {
  const trace = await traceFixture(compile, fixture, methods);
  if (trace.status !== 0) throw new Error(`${fixture.name} fails:\n${trace.stderr}`);
  coverages.push(trace);
}
if (values.list) console.log(describeGaps(methods, coverages));
console.log(describeCoverage(methods, coverages));
if (sharesOf(methods, coverages).executed < FLOOR) {
  console.error(`They must run ${FLOOR}%.`);
  process.exitCode = 1;
}
