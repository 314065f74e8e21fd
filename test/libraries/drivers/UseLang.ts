import { Fraction, StringUtils } from "./index.js";

const show = (...values: unknown[]) => console.log(values.map(String).join(" | "));

show(StringUtils.abbreviate("The quick brown fox", 10), StringUtils.stripAccents("élève"), StringUtils.isBlank(""));
show(
  StringUtils.splitByCharacterTypeCamelCase("parseHTML5Text").length,
  Fraction.getFraction(3, 4).add(Fraction.ONE_THIRD),
);
try {
  Fraction.getFraction(1, 0);
} catch (error) {
  show(error);
}
