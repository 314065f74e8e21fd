/** Implements an interface that extends `SafeHtmlTemplates`. */
import { annotationValues } from "../../declarations.ts";
import type { Generator } from "../../generator.ts";
import { generatedName, implementingClass, methodHead } from "../../source-text.ts";
import { SAFE_HTML, templateExpression } from "./template-expression.ts";

const TEMPLATE = "com.google.gwt.safehtml.client.SafeHtmlTemplates.Template";

export const generator: Generator = {
  generate(requested, context) {
    if (requested.form !== "interface") {
      context.error(`${requested.canonicalName} must be an interface, as it has SafeHtmlTemplates`, requested.place);
      return null;
    }
    const members = requested.abstractMethods.flatMap((method) => {
      const { name, parameters, returnType, place } = method;
      const [template] = annotationValues(method, TEMPLATE) ?? [];
      if (template === undefined || returnType.name !== SAFE_HTML) {
        context.error(`the method ${name} must have a @Template, and return SafeHtml`, place);
        return [];
      }
      const args = parameters.map(({ type }, index) => ({ code: `p${index}`, type: type.name }));
      const expression = templateExpression(String(template), args, {
        error: (message) => context.error(message, place),
        warn: (message) => context.warn(message, place),
      });
      return `${methodHead(method)} {\n  return ${expression};\n}`;
    });
    const name = generatedName(requested, "_templates");
    context.addClass(name, implementingClass(name, requested, members));
    return name;
  },
};
