/** What the elements of gwt-user's other widgets hold, by the class that gives them that meaning. */
import { STRING } from "../java-types.ts";
import { argument, listArguments } from "./attribute-values.ts";
import type { Bean, Reader } from "./bean.ts";
import { onlyExpression } from "./expressions.ts";
import { fail } from "./mistakes.ts";
import { IMAGE_RESOURCE, UI } from "./names.ts";
import { asWidget } from "./objects.ts";
import { ADDERS } from "./properties.ts";
import type { Scope } from "./scope.ts";
import { type Attribute, isImported, isPart } from "./tag.ts";
import { takeText } from "./text.ts";

const I18N = "com.google.gwt.i18n.client";
const DATE_FORMAT = `${I18N}.DateTimeFormat`;
const NUMBER_FORMAT = `${I18N}.NumberFormat`;
const TIME_ZONE = `${I18N}.TimeZone`;
const FORMATS = ["format", "predefinedFormat", "customFormat"];
const FACES = ["up", "down", "upHovering", "downHovering", "upDisabled", "downDisabled"].map((state) => `${state}Face`);
const NUMBER_FORMATS = new Map(
  ["Decimal", "Currency", "Percent", "Scientific"].map((name) => [name.toUpperCase(), `get${name}Format`]),
);

/** Takes the one of these attributes that is written, if any. */
function oneOf({ tag }: Bean, names: readonly string[]): Attribute | null {
  const [first = null, second] = names.flatMap((name) => tag.take(name) ?? []);
  return second === undefined ? first : fail(second, `${tag} can have only one of ${names.join(", ")}`);
}

/** These come before the other setters, which may add style names of their own. */
function uiObject(bean: Bean): void {
  const id = bean.optional("debugId", STRING);
  if (id !== null) bean.field.call("ensureDebugId", id);
  const style = oneOf(bean, ["styleName", "stylePrimaryName"]);
  if (style !== null) bean.field.call(style.name.replace("s", "setS"), argument(style, STRING, bean.scope));
  for (const [name, adder] of ADDERS) {
    const attribute = bean.tag.take(name);
    for (const value of attribute ? listArguments(attribute, bean.scope) : []) bean.field.call(adder, value);
  }
}

function hasText(bean: Bean): void {
  if (bean.tag.hasContent) bean.field.call("setText", takeText(bean.tag, bean.scope));
}

function hasHtml(bean: Bean): void {
  if (bean.tag.hasContent) bean.field.call("setHTML", bean.html());
}

function customButton(bean: Bean): void {
  for (const child of bean.tag.takeChildren((each) => isPart(each, bean.tag, ...FACES))) {
    const face = `get${child.localName.replace(/./, (first) => first.toUpperCase())}()`;
    bean.part(child, (part) => {
      if (part.hasContent)
        bean.field.call(`${face}.setHTML`, bean.html(part, child.localName === "upFace" ? "html" : "detached"));
      const image = bean.optional("image", IMAGE_RESOURCE, part);
      if (image !== null) bean.field.call(`${face}.setImage`, `new ${UI}.Image(${image})`);
    });
  }
}

function image(bean: Bean): void {
  // Otherwise `resource` is a property like any other.
  if (bean.isOwnerMade || bean.hasOwnConstructor || !bean.hasConstructor(IMAGE_RESOURCE)) return;
  const resource = bean.optional("resource", IMAGE_RESOURCE);
  if (resource !== null) bean.construct(null, [IMAGE_RESOURCE], [resource]);
}

function listBox(bean: Bean): void {
  bean.eachPart(["item"], (item) => {
    const value = bean.optional("value", STRING, item);
    bean.field.call("addItem", takeText(item, bean.scope, "item"), ...(value === null ? [] : [value]));
  });
}

function menuBar(bean: Bean): void {
  const { scope, field, tag } = bean;
  const vertical = bean.makes(`${UI}.MenuBar`) ? bean.optional("vertical", "boolean") : null;
  if (vertical !== null) bean.construct("vertical", ["boolean"], [vertical]);
  bean.eachChild((child) => {
    const { java, type } = scope.object(child);
    if (scope.types.is(type, `${UI}.MenuItem`)) field.call("addItem", java);
    else if (scope.types.is(type, `${UI}.MenuItemSeparator`)) field.call("addSeparator", java);
    else fail(child, `${tag} cannot hold <${child.name}>`, "it holds MenuItems and MenuItemSeparators");
  });
}

function menuItem(bean: Bean): void {
  const { scope, tag } = bean;
  const command = "com.google.gwt.core.client.Scheduler$ScheduledCommand";
  if (bean.makes(`${UI}.MenuItem`))
    bean.construct(null, [STRING, command], ['""', `(${command.replace("$", ".")}) null`]);
  const child = tag.takeOptionalChild("MenuBar", isImported);
  if (child === null) return;
  const menu = scope.object(child);
  if (!scope.types.is(menu.type, `${UI}.MenuBar`))
    fail(child, `${tag} cannot hold <${child.name}>`, "it holds HTML and a MenuBar");
  bean.field.call("setSubMenu", menu.java);
}

function hasTreeItems(bean: Bean): void {
  const { scope, field, tag } = bean;
  // The HTML of a TreeItem is left for the reader of HasHTML.
  for (const element of tag.takeChildren(isImported)) {
    const child = scope.object(element);
    field.call("addItem", scope.types.is(child.type, `${UI}.IsTreeItem`) ? child.java : asWidget(child, scope));
  }
}

/** The classes of `i18n.client` extend those of `i18n.shared`, and a subclass's constructor may take either. */
function dateLabel(bean: Bean): void {
  const { scope } = bean;
  const either = (name: string) => [name.replace(".client.", ".shared."), name];
  const withZone = either(DATE_FORMAT)
    .flatMap((format) => either(TIME_ZONE).map((zone) => [format, zone]))
    .find((parameters) => bean.hasConstructor(...parameters));
  const plain = either(DATE_FORMAT).find((format) => bean.hasConstructor(format));
  const [formatType = plain, zoneType] = withZone ?? [];
  if (formatType === undefined) return;
  const [format, zone] = [oneOf(bean, FORMATS), withZone ? oneOf(bean, ["timezone", "timezoneOffset"]) : null];
  if (format === null && zone !== null) fail(zone, `${zone.name} needs one of ${FORMATS.join(", ")}`);
  if (format === null) return;
  const given =
    format.name === "format"
      ? argument(format, formatType, scope)
      : `${DATE_FORMAT}.getFormat(${datePattern(format, scope)})`;
  if (zone === null && plain !== undefined) bean.construct("its format", [plain], [given]);
  else
    bean.construct("its format", withZone ?? [], [
      given,
      zone === null ? "null" : timeZone(zone, zoneType ?? TIME_ZONE, scope),
    ]);
}

function datePattern(format: Attribute, scope: Scope): string {
  if (format.name === "customFormat") return argument(format, STRING, scope);
  const predefined = `${DATE_FORMAT}$PredefinedFormat`;
  const isShared =
    onlyExpression(format.value, format, scope)?.type.name === predefined.replace(".client.", ".shared.");
  return isShared
    ? `${DATE_FORMAT}.PredefinedFormat.valueOf(${argument(format, STRING, scope)})`
    : argument(format, predefined, scope);
}

function timeZone(zone: Attribute, type: string, scope: Scope): string {
  return zone.name === "timezone"
    ? argument(zone, type, scope)
    : `${TIME_ZONE}.createTimeZone(${argument(zone, "int", scope)})`;
}

function numberLabel(bean: Bean): void {
  const { scope } = bean;
  if (!bean.hasConstructor(NUMBER_FORMAT)) return;
  const [format, currency] = [oneOf(bean, FORMATS), oneOf(bean, ["currencyData", "currencyCode"])];
  if (currency !== null && format?.name !== "customFormat" && format?.value !== "CURRENCY")
    fail(currency, `${currency.name} needs a customFormat, or predefinedFormat="CURRENCY"`);
  if (format === null) return;
  const args =
    currency === null
      ? []
      : [argument(currency, currency.name === "currencyCode" ? STRING : `${I18N}.CurrencyData`, scope)];
  const made = (): string => {
    if (format.name === "format") return argument(format, NUMBER_FORMAT, scope);
    if (format.name === "customFormat")
      return `${NUMBER_FORMAT}.getFormat(${[argument(format, STRING, scope), ...args].join(", ")})`;
    const method =
      NUMBER_FORMATS.get(format.value) ??
      fail(
        format,
        `"${format.value}" is not a predefined format`,
        `it can be ${[...NUMBER_FORMATS.keys()].join(", ")}`,
      );
    return `${NUMBER_FORMAT}.${method}(${args.join("")})`;
  };
  bean.construct("its format", [NUMBER_FORMAT], [made()]);
}

export const WIDGET_READERS: readonly (readonly [string, Reader])[] = Object.entries({
  CustomButton: customButton,
  DateLabel: dateLabel,
  HasHTML: hasHtml,
  HasText: hasText,
  HasTreeItems: hasTreeItems,
  Image: image,
  ListBox: listBox,
  MenuBar: menuBar,
  MenuItem: menuItem,
  NumberLabel: numberLabel,
  UIObject: uiObject,
}).map(([name, reader]) => [`${UI}.${name}`, reader]);
