/** Implements a `CustomDateTimeFormat`: each method gives the locale's format for the skeleton in its `@Pattern`. */
import type { Generator } from "../../generator.ts";
import { PatternError } from "../../i18n/message-format.ts";
import { methodHead, quote } from "../../source-text.ts";
import { datePatternsOf } from "./date-patterns.ts";
import { addSubclass } from "./generated-class.ts";
import { textOf } from "./keys.ts";
import { Locales } from "./locales.ts";
import { localPattern } from "./skeletons.ts";

const PACKAGES = ["com.google.gwt.i18n.client", "com.google.gwt.i18n.shared"];

export const generator: Generator = {
  generate(requested, context) {
    const locales = new Locales(context);
    const locale = locales.current();
    const patterns = datePatternsOf(locale, locales, context);
    const members = requested.abstractMethods.flatMap((method) => {
      const { name, parameters, returnType, place } = method;
      const [skeleton] = PACKAGES.flatMap((home) => textOf(method, `${home}.CustomDateTimeFormat.Pattern`) ?? []);
      try {
        if (parameters.length > 0 || !PACKAGES.some((home) => returnType.name === `${home}.DateTimeFormat`))
          throw new PatternError("it must take nothing, and return DateTimeFormat");
        if (skeleton === undefined) throw new PatternError("it has no @Pattern");
        const pattern = quote(localPattern(skeleton, patterns));
        return `${methodHead(method)} {\n  return ${returnType.name}.getFormat(${pattern});\n}`;
      } catch (error) {
        if (!(error instanceof PatternError)) throw error;
        context.error(`the date format ${name} is wrong: ${error.message}`, place);
        return [];
      }
    });
    return addSubclass(context, requested, locale, members);
  },
};
