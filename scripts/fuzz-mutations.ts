/**
 * `npm run fuzz:mutations -- [first seed] [count]` makes one small change at a time to the fixtures and examples. gwtc
 * must accept just those Java files that javac does, and the XML that the JDK's parser does, and never crash or hang.
 */
import { newestJdk } from "./jdk.ts";
import { compareMutants } from "./mutations/compare.ts";

const [first = 0, count = 1000] = process.argv.slice(2).map(Number);
let accepted = 0;
let differences = 0;
for await (const { seed, isAccepted, difference } of compareMutants(newestJdk(), first, count)) {
  if (isAccepted) accepted++;
  if (difference !== null) {
    differences++;
    console.error(difference);
  }
  const done = seed - first + 1;
  if (done % 500 === 0 || done === count) console.log(`${done} mutants: ${accepted} valid, ${differences} differ`);
}
process.exitCode = differences === 0 ? 0 : 1;
