import { CaseFormat, HashMultiset, LongMath, Range, Splitter } from "./index.js";

const show = (...values: unknown[]) => console.log(values.map(String).join(" | "));

show(Splitter.on(",").trimResults().omitEmptyStrings().splitToList(" a, ,b ,c").length);
show(CaseFormat.LOWER_UNDERSCORE.to(CaseFormat.UPPER_CAMEL, "max_line_width"), BigInt(LongMath.binomial(60, 30)));
const words = HashMultiset.create(["to", "be", "or", "not", "to", "be"]);
show(words.count("be"), words, Range.closedOpen(1, 5).contains(5));
try {
  LongMath.checkedPow(10n, 19);
} catch (error) {
  show(error);
}
