/** Answers a request for a `Localizable`: with a generated class for constants and messages, else with a written one. */
import type { Generator } from "../../generator.ts";
import { writeCatalogs } from "./catalogs.ts";
import { constantsMembers } from "./constants.ts";
import { addSubclass, I18N } from "./generated-class.ts";
import { Locales } from "./locales.ts";
import { messageMembers } from "./messages.ts";
import { localizedClass } from "./subclasses.ts";
import { Texts } from "./texts.ts";

export const generator: Generator = {
  generate(requested, context) {
    const locales = new Locales(context);
    const isMessages = requested.ancestors.includes(`${I18N}.Messages`);
    const isConstants = requested.ancestors.includes(`${I18N}.Constants`);
    if (requested.form !== "interface" || !(isMessages || isConstants))
      return localizedClass(requested, locales, context);
    if (isMessages && isConstants) {
      context.error(`${requested.canonicalName} cannot be both Constants and Messages`, requested.place);
      return null;
    }
    const texts = new Texts(requested, locales.current(), locales, context);
    writeCatalogs(texts);
    return addSubclass(context, requested, texts.locale, isMessages ? messageMembers(texts) : constantsMembers(texts));
  },
};
