/** The client properties of a module, as its elements and the command line define and restrict them. */

import { errorAt, type Report, warningAt } from "../diagnostics/diagnostic.ts";
import { holds } from "./conditions.ts";
import type { Condition, Property } from "./module.ts";
import { providerFault } from "./provider-syntax.ts";
import type { Place, XmlElement } from "./xml.ts";

const NAME = /^[\p{L}\p{N}_$][\p{L}\p{N}_$.-]*$/u;

/** No page can have a value that the provider never gives, so that is compiled only where nothing else has been set. */
function possibleOf({ provider }: Property, wanted: readonly string[]): readonly string[] {
  const possible = wanted.filter((value) => provider?.gives?.includes(value) ?? true);
  return possible.length > 0 ? possible : wanted;
}

function alternativesOf(property: Property): (readonly string[])[] {
  const { selected, values, restrictions } = property;
  return [selected ?? values, ...restrictions.map(({ values }) => values)].map((set) => possibleOf(property, set));
}

/** Those of any permutation. */
export function compiledValues(property: Property): readonly string[] {
  return [...new Set(alternativesOf(property).flat())];
}

/** Whether its value follows from those of other properties, so that no page is asked for it. */
export function isDerived(property: Property): boolean {
  return alternativesOf(property).every((values) => values.length === 1);
}

/** The values that are compiled where other properties are as `read` says. */
export function valuesWhere(property: Property, read: (name: string) => string): readonly string[] {
  const restriction = property.restrictions.findLast(({ condition }) =>
    holds(
      condition,
      () => null,
      (test) => test.kind === "when-property-is" && read(test.name) === test.value,
    ),
  );
  return possibleOf(property, restriction?.values ?? property.selected ?? property.values);
}

/** A null place is the command line. */
export class Properties {
  readonly byName = new Map<string, Property>();

  constructor(private readonly report: Report) {}

  define(place: Place, name: string, values: readonly string[]): void {
    if (this.byName.has(name)) {
      this.#error(place, `the property ${name} is already defined`, "add values to it with <extend-property>");
    } else if (this.#areNames(place, [name, ...values])) {
      if (values.length === 0) this.#error(place, `the property ${name} needs at least one value`);
      this.byName.set(name, {
        name,
        values: [...new Set(values)],
        selected: null,
        restrictions: [],
        fallbackValues: new Map(),
        collapsed: [],
        fallback: null,
        provider: null,
      });
    }
  }

  extend(place: Place, name: string, values: readonly string[]): void {
    const property = this.find(place, name, []);
    if (property === null || !this.#areNames(place, values)) return;
    this.byName.set(name, { ...property, values: [...new Set([...property.values, ...values])] });
  }

  /** In GWT 2, values that are added after a `set-property` are compiled too. */
  alsoSelect(name: string, values: readonly string[]): void {
    const property = this.byName.get(name);
    if (property?.selected)
      this.byName.set(name, { ...property, selected: [...new Set([...property.selected, ...values])] });
  }

  fallBack(place: Place, name: string, values: readonly string[], fallback: string): void {
    const property = this.find(place, name, [fallback]);
    if (property === null) return;
    const added = values.map((value) => [value, fallback] as const);
    this.byName.set(name, { ...property, fallbackValues: new Map([...property.fallbackValues, ...added]) });
  }

  restrict({ file, offset }: Place, name: string, values: readonly string[], condition: Condition): void {
    const property = this.find({ file, offset }, name, values);
    if (values.length === 0) this.#error({ file, offset }, `the property ${name} needs at least one value`);
    else if (property !== null)
      this.byName.set(name, {
        ...property,
        restrictions: [...property.restrictions, { file, offset, condition, values }],
      });
  }

  collapse(place: Place | null, name: string, patterns: readonly string[]): void {
    const property = this.find(
      place,
      name,
      patterns.filter((pattern) => !pattern.includes("*")),
    );
    if (property !== null) this.byName.set(name, { ...property, collapsed: [...property.collapsed, patterns] });
  }

  /** As in GWT 1.4, a module may set a value that the property did not have. */
  set(place: Place, name: string, values: readonly string[]): void {
    const known = this.byName.get(name)?.values;
    const [unknown] = values.filter((value) => known?.includes(value) === false);
    if (unknown !== undefined) {
      const message = `the property ${name} has no value ${unknown}, so it is added`;
      this.report(warningAt(place.file, place.offset, message, `its values were ${known?.join(", ")}`));
      this.extend(place, name, values);
    }
    this.select(place, name, values);
  }

  select(place: Place | null, name: string, values: readonly string[]): void {
    const property = this.find(place, name, values);
    if (values.length === 0) this.#error(place, `the property ${name} needs at least one value`);
    else if (property !== null)
      this.byName.set(name, { ...property, selected: [...new Set(values)], restrictions: [] });
  }

  setFallback(place: Place, name: string, value: string): void {
    const property = this.find(place, name, [value]);
    if (property !== null) this.byName.set(name, { ...property, fallback: value });
  }

  provide(element: XmlElement, name: string, gives: readonly string[] | null): void {
    const property = this.find(element, name, gives ?? []);
    const { file, offset, text } = element;
    const generator = element.attributes.get("generator") ?? null;
    if (generator !== null && text.trim() !== "")
      this.#error(element, "a property provider has either a generator or JavaScript, not both");
    else if (property !== null && (generator !== null || this.#isFunctionBody(element)))
      this.byName.set(name, { ...property, provider: { file, offset, text, gives, generator } });
  }

  /** Reports a property that is not defined, or that lacks one of the values. */
  find(place: Place | null, name: string, values: readonly string[]): Property | null {
    const property = this.byName.get(name);
    if (property === undefined) {
      const hint =
        name === "user.agent"
          ? 'inherit "com.google.gwt.user.UserAgent" first'
          : "define it, or inherit its module, first";
      this.#error(place, `there is no property ${name}`, hint);
      return null;
    }
    const unknown = values.find((value) => !property.values.includes(value));
    if (unknown === undefined) return property;
    this.#error(place, `the property ${name} has no value ${unknown}`, `its values are ${property.values.join(", ")}`);
    return null;
  }

  #areNames(place: Place, names: readonly string[]): boolean {
    const bad = names.find((name) => !NAME.test(name));
    if (bad !== undefined)
      this.#error(place, `"${bad}" cannot name a property or its value`, "use letters, digits and _ $ . -");
    return bad === undefined;
  }

  #isFunctionBody(element: XmlElement): boolean {
    if (element.text.trim() === "") {
      this.#error(element, "a property provider needs JavaScript that returns the value");
      return false;
    }
    const fault = providerFault(element, "script");
    if (fault !== null)
      this.#error({ ...element, offset: fault.offset }, `syntax error in the property provider: ${fault.message}`);
    return fault === null;
  }

  #error(place: Place | null, message: string, ...hints: string[]): void {
    this.report(errorAt(place?.file ?? null, place?.offset ?? 0, message, ...hints));
  }
}
