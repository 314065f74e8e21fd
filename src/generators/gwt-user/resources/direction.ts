/** Chooses between what is for left-to-right locales and what is for the others, without splitting the permutations. */
import { splitList } from "../../../modules/split-list.ts";
import type { GeneratorContext } from "../../generator.ts";
import { Locales, parseLocale } from "../i18n/locales.ts";

/** The default locale runs from left to right, so gwt-user has a subclass only for a locale that may not. */
const DIRECTIONS = "com/google/gwt/i18n/client/impl/cldr/CldrImpl";

/** A bundle asks for each of its images, and a module may have hundreds of locales. */
const answers = new WeakMap<GeneratorContext, boolean>();

/** Both give Java expressions. `rightToLeft` is not called where no locale of the module could need it. */
export function byDirection(leftToRight: string, rightToLeft: () => string, context: GeneratorContext): string {
  if (!answers.has(context)) answers.set(context, mayRunLeftwards(context));
  const flipped = answers.get(context) ? rightToLeft() : leftToRight;
  if (flipped === leftToRight) return leftToRight;
  return `com.google.gwt.i18n.client.LocaleInfo.getCurrentLocale().isRTL()\n? ${flipped}\n: ${leftToRight}`;
}

function mayRunLeftwards(context: GeneratorContext): boolean {
  const names = [
    ...context.propertyValues("locale"),
    context.propertyFallback("locale") ?? "default",
    ...(context.configuration("runtime.locales") ?? []).flatMap(splitList),
  ].filter((name) => name !== "default");
  if (names.length === 0) return false;
  const locales = new Locales(context);
  // Hundreds of locales are tried, and the first that runs leftwards comes early.
  return names.some((name) => {
    const locale = parseLocale(name);
    const suffixes = locale === null ? [] : locales.searchOrder(locale);
    return suffixes.some((suffix) => context.readResource(`${DIRECTIONS}_${suffix}.java`) !== null);
  });
}
