/** What a feature of the generated application is about, and expressions over its entity. */
import { Random } from "../../scripts/fuzz/random.ts";

const words = (text: string): string[] => text.split(" ");
const AREAS = words("Sales Stock Billing Travel Fleet Campus Clinic Studio Harbor Garden Museum League Rental Press");
const THINGS = words("Order Invoice Ticket Account Shipment Booking Contract Review Asset Task Route Offer Claim Note");
const STATES = words("DRAFT OPEN PENDING APPROVED ACTIVE PAUSED LATE SETTLED REJECTED CLOSED ARCHIVED");
const FIELD_NAMES = {
  int: words("quantity priority rank capacity days floor attempts seats points level"),
  String: words("title owner city code label category remark supplier channel region"),
  boolean: words("urgent shared verified locked insured taxable"),
  double: words("price weight rate distance discount"),
  long: words("created deadline serial"),
} as const;
export const TEXTS = words("north south amber delta maple harbor violet granite meadow copper willow summit");

export type FieldType = keyof typeof FIELD_NAMES;

export interface Field {
  readonly type: FieldType;
  readonly name: string;
}

export interface Feature {
  /** Of its entity class. Its other classes add a suffix. */
  readonly name: string;
  readonly fields: readonly Field[];
  readonly states: readonly string[];
  /** An earlier feature, whose entities this one's refer to. */
  readonly parent: Feature | null;
  readonly random: Random;
}

export function inventFeature(earlier: readonly Feature[]): Feature {
  const index = earlier.length;
  const random = new Random(index);
  const some = (names: readonly string[], least: number, most: number): string[] => [
    ...new Set(random.several(least, most, () => random.pick(names))),
  ];
  const fieldsOf = (type: FieldType, least: number, most: number): Field[] =>
    some(FIELD_NAMES[type], least, most).map((name) => ({ type, name }));
  return {
    name: `${random.pick(AREAS)}${random.pick(THINGS)}${index}`,
    fields: [
      ...fieldsOf("String", 1, 3),
      ...fieldsOf("int", 1, 4),
      ...fieldsOf("boolean", 0, 2),
      ...fieldsOf("double", 0, 2),
      ...fieldsOf("long", 0, 1),
    ],
    states: ["NEW", ...some(STATES, 2, 5)],
    parent: index > 0 && random.chance(80) ? random.pick(earlier) : null,
    random,
  };
}

export const capitalized = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);
export const getter = ({ type, name }: Field): string => `${type === "boolean" ? "is" : "get"}${capitalized(name)}`;
export const setter = ({ name }: Field): string => `set${capitalized(name)}`;

export function fieldOf({ fields, random }: Feature, ...types: FieldType[]): Field {
  return random.pick(fields.filter(({ type }) => types.includes(type)));
}

export const stateOf = ({ name, states, random }: Feature): string => `${name}State.${random.pick(states)}`;

/** An `int` about the entity in the variable `item`. */
export function numberOf(feature: Feature, item: string): string {
  const { random, parent } = feature;
  const read = (...types: FieldType[]): string => `${item}.${getter(fieldOf(feature, ...types))}()`;
  return random.weighted([
    [6, () => read("int")],
    [2, () => `${read("int")} ${random.pick(["+", "-", "*"])} ${2 + random.below(20)}`],
    [1, () => `Math.${random.pick(["min", "max"])}(${read("int")}, ${random.below(50)})`],
    [1, () => `${read("String")}.length()`],
    [1, () => `${item}.getState().getWeight()`],
    [1, () => parent && `${item}.getParent().${getter(fieldOf(parent, "int"))}()`],
  ]);
}

export function textOf(feature: Feature, item: string): string {
  const { random, parent } = feature;
  const read = `${item}.${getter(fieldOf(feature, "String"))}()`;
  return random.weighted([
    [6, () => read],
    [2, () => `${read}.${random.pick(["trim()", "substring(1)", "replace(' ', '-')", "toUpperCase()"])}`],
    [1, () => `${item}.getState().getCaption()`],
    [1, () => parent && `${item}.getParent().${getter(fieldOf(parent, "String"))}()`],
  ]);
}

export function conditionOf(feature: Feature, item: string): string {
  const { random, fields } = feature;
  const simple = (): string => {
    const field = random.pick(fields);
    const read = `${item}.${getter(field)}()`;
    if (random.chance(20)) return `${item}.getState() ${random.pick(["==", "!="])} ${stateOf(feature)}`;
    if (field.type === "boolean") return random.chance(50) ? read : `!${read}`;
    if (field.type !== "String") return `${read} ${random.pick(["<", ">", ">=", "!="])} ${random.below(60)}`;
    return `${read}.${random.pick(["startsWith", "contains", "equals", "endsWith"])}("${random.pick(TEXTS)}")`;
  };
  return random.chance(30) ? `${simple()} ${random.pick(["&&", "||"])} ${simple()}` : simple();
}
