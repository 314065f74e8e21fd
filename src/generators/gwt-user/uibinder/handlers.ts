/** Adds each `@UiHandler` to its object, by the method of that object which takes a handler of the event. */
import type { MethodInfo, TypeInfo } from "../../generator.ts";
import { keyOf, simpleNameOf } from "../java-types.ts";
import { Field } from "./fields.ts";
import { fail } from "./mistakes.ts";
import type { Handler } from "./owner.ts";
import type { Scope } from "./scope.ts";

const EVENTS = "com.google.web.bindery.event.shared";

export function addHandler({ method, field: name }: Handler, { types, fields }: Scope): void {
  const { place, parameters } = method;
  const field = fields.named(name, place, `write ui:field="${name}" on a widget`);
  const event = parameters.length === 1 ? parameters[0]?.type : undefined;
  const handler = event && types.asSupertype(event, `${EVENTS}.Event`)?.typeArguments[0];
  if (event === undefined || handler === undefined || handler.variable !== null)
    fail(place, `the @UiHandler ${method.name} must have one parameter, which is an event such as ClickEvent`);
  const takes = ({ parameters: [first] }: MethodInfo): TypeInfo | undefined => first?.type;
  const adders = types.methods(
    field.type,
    (each) =>
      each.parameters.length === 1 &&
      takes(each)?.name === handler.name &&
      types.is(each.returnType, `${EVENTS}.HandlerRegistration`),
  );
  const exact = adders.filter((each) => keyOf(takes(each) ?? event) === keyOf(handler));
  const raw = adders.filter((each) => takes(each)?.typeArguments.length === 0);
  const [adder, another] = [exact, raw, adders].find(({ length }) => length > 0) ?? [];
  if (adder === undefined || !(field instanceof Field))
    fail(
      place,
      `${name} has no method that adds a handler of ${simpleNameOf(event)}`,
      `${field.type.source} would need one that takes a ${simpleNameOf(handler)} and returns a HandlerRegistration`,
    );
  if (another !== undefined) fail(place, `both ${adder.name} and ${another.name} of ${name} could add ${method.name}`);
  const [callback, second] = types.classOf(handler)?.abstractMethods ?? [];
  const [received] = callback?.parameters ?? [];
  if (callback === undefined || received === undefined || second !== undefined || callback.parameters.length > 1)
    fail(place, `a @UiHandler needs ${simpleNameOf(handler)} to have one method, which takes the event`);
  const [wanted, given] = [types.erasure(event), types.erasure(received.type)];
  field.bindings.unshift(`${field.variable}.${adder.name}(new ${types.erasure(handler)}() {
  public void ${callback.name}(${given} event) { owner$.${method.name}(${wanted === given ? "" : `(${wanted}) `}event); }
});`);
}
