/** What the elements of gwt-user's panels hold, by the class that gives them that meaning. */
import { capitalized } from "../../source-text.ts";
import { STRING } from "../java-types.ts";
import { argument, lengthArguments } from "./attribute-values.ts";
import type { Bean, Reader } from "./bean.ts";
import { fail } from "./mistakes.ts";
import { DOM, HORIZONTAL_ALIGNMENT, IMAGE_RESOURCE, UI, UNIT, VERTICAL_ALIGNMENT } from "./names.ts";
import { asWidget } from "./objects.ts";
import { type Attribute, isPart, Tag } from "./tag.ts";
import { takeText } from "./text.ts";

const PIXELS = `${DOM}.Style.Unit.PX`;
const HEADERS = ["header", "customHeader"];
const DIRECTIONS = ["NORTH", "SOUTH", "EAST", "WEST", "CENTER", "LINE_START", "LINE_END"];

function hasWidgets(bean: Bean): void {
  const { scope, field, tag } = bean;
  const adders = scope.types.methods(field.type, ({ name, parameters }) => name === "add" && parameters.length === 1);
  bean.eachChild((element) => {
    const child = scope.object(element);
    const widget = asWidget(child, scope);
    // An overload may take an IsWidget itself.
    const isTaken = adders.some(({ parameters }) =>
      parameters.every(({ type }) => scope.types.is(child.type, type.name)),
    );
    field.call("add", isTaken ? child.java : widget);
  });
  if (!scope.types.is(field.type, `${UI}.HasText`)) tag.checkEmpty("put it in a Label, or use an HTMLPanel");
}

/** A panel reads its alignment when a child is added. */
function hasAlignment(bean: Bean): void {
  for (const [name, type] of [
    ["horizontalAlignment", HORIZONTAL_ALIGNMENT],
    ["verticalAlignment", VERTICAL_ALIGNMENT],
  ] as const) {
    const value = bean.optional(name, type);
    if (value !== null) bean.field.call(`set${capitalized(name)}`, value);
  }
}

function setCell(bean: Bean, cell: Tag, widget: string): void {
  const properties = {
    horizontalAlignment: HORIZONTAL_ALIGNMENT,
    verticalAlignment: VERTICAL_ALIGNMENT,
    width: STRING,
    height: STRING,
  };
  for (const [name, type] of Object.entries(properties)) {
    const value = bean.optional(name, type, cell);
    if (value !== null) bean.field.call(`setCell${capitalized(name)}`, widget, value);
  }
}

function cellPanel(bean: Bean): void {
  bean.eachChild((child) => {
    if (!isPart(child, bean.tag, "cell", "Cell")) return bean.field.call("add", bean.widget(child));
    bean.part(child, (cell) => {
      const widget = bean.widgetIn(cell);
      bean.field.call("add", widget);
      setCell(bean, cell, widget);
    });
  });
}

function dockPanel(bean: Bean): void {
  bean.eachPart(["Dock"], (dock) => {
    const direction = dock.require("direction");
    if (!DIRECTIONS.includes(direction.value))
      fail(direction, `"${direction.value}" is not a direction`, `it can be ${DIRECTIONS.join(", ")}`);
    const widget = bean.widgetIn(dock);
    bean.field.call("add", widget, `${UI}.DockPanel.${direction.value}`);
    setCell(bean, dock, widget);
  });
}

function absolutePanel(bean: Bean): void {
  bean.eachChild((child) => {
    if (!isPart(child, bean.tag, "at")) return bean.field.call("add", bean.widget(child));
    bean.part(child, (at) =>
      bean.field.call("add", bean.widgetIn(at), bean.required("left", "int", at), bean.required("top", "int", at)),
    );
  });
}

/** A subclass gets the panel's arguments too, unless it has no constructor for them and the template gives none. */
function constructLayout(bean: Bean, source: string | null, parameters: string[], args: string[]): void {
  const { tag, type, scope } = bean;
  // GWT wants barHeight even where it has no use for it.
  if (bean.hasOwnConstructor && !bean.isOwnerMade && source !== null)
    scope.context.warn(`${type.source} is made by its @UiConstructor, so ${source} has no effect`, tag.element);
  else if (source !== null || bean.hasConstructor(...parameters)) bean.construct(source, parameters, args);
}

function constructWithUnit(bean: Bean): void {
  const unit = bean.optional("unit", UNIT);
  constructLayout(bean, unit && "its unit", [UNIT], [unit ?? PIXELS]);
}

function dockLayoutPanel(bean: Bean): void {
  constructWithUnit(bean);

  const centers: string[] = [];
  bean.eachPart(["north", "south", "east", "west", "lineStart", "lineEnd", "center"], (part) => {
    const { localName } = part.element;
    const widget = bean.widgetIn(part);
    if (localName !== "center")
      bean.field.call(`add${capitalized(localName)}`, widget, bean.required("size", "double", part));
    else if (centers.push(widget) > 1) fail(part.element, `${bean.tag} can hold only one ${part}`);
  });
  // Nothing can be added after the center.
  for (const center of centers) bean.field.call("add", center);
}

function layoutPanel(bean: Bean): void {
  bean.eachPart(["layer"], (layer) => {
    const widget = bean.widgetIn(layer);
    bean.field.call("add", widget);
    for (const axis of [
      ["left", "right", "width"],
      ["top", "bottom", "height"],
    ]) {
      const given = axis.flatMap((name) => layer.take(name) ?? []);
      if (given.length === 0) continue;
      if (given.length !== 2) fail(given.at(-1) ?? null, `${layer} must have two of ${axis.join(", ")}, or none`);
      const method = `setWidget${given.map(({ name }) => capitalized(name)).join("")}`;
      bean.field.call(method, widget, ...given.map((attribute) => lengthArguments(attribute, bean.scope)));
    }
  });
}

/** Adds the widget of a tab or a stack under its header. `more` gives the arguments after those. */
function addUnderHeader(bean: Bean, page: Tag, more: (header: Tag) => string[]): void {
  const element = bean.optionalPart(HEADERS, page) ?? fail(page.element, `${page} needs a header or a customHeader`);
  const widget = bean.widgetIn(page);
  bean.part(element, (header) => {
    const content = element.localName === "header" ? [bean.html(header), "true"] : [bean.widgetIn(header)];
    bean.field.call("add", widget, ...content, ...more(header));
  });
}

function stackLayoutPanel(bean: Bean): void {
  constructWithUnit(bean);
  bean.eachPart(["stack"], (stack) =>
    addUnderHeader(bean, stack, (header) => [bean.required("size", "double", header)]),
  );
}

function tabLayoutPanel(bean: Bean): void {
  const parameters = ["double", UNIT];
  const isNeeded = !bean.isOwnerMade && !bean.hasOwnConstructor && !bean.hasConstructor();
  const unit = bean.optional("barUnit", UNIT);
  const height = isNeeded ? bean.required("barHeight", "double") : bean.optional("barHeight", "double");
  if (height !== null) constructLayout(bean, "the size of its bar", parameters, [height, unit ?? PIXELS]);
  else if (unit !== null) fail(bean.tag.element, `${bean.tag} has a barUnit, so it needs the attribute barHeight`);
  bean.eachPart(["tab"], (tab) => addUnderHeader(bean, tab, () => []));
}

function tabPanel(bean: Bean): void {
  bean.eachPart(["Tab"], (tab) => {
    const [text, html] = [bean.optional("text", STRING, tab), bean.optionalPart(["TabHTML"], tab)];
    if ((text === null) === (html === null)) fail(tab.element, `${tab} needs either the attribute text or a TabHTML`);
    const title = html === null ? [text ?? ""] : [bean.part(html, (part) => bean.html(part)), "true"];
    bean.field.call("add", bean.widgetIn(tab), ...title);
  });
}

function stackPanel(bean: Bean): void {
  const { scope } = bean;
  bean.eachChild((child) => {
    const title = new Tag(child).takeWhere(({ localName }) => localName === "StackPanel-text");
    const untrimmed = Object.fromEntries(Object.entries(child.untrimmed).filter(([name]) => name !== title?.name));
    bean.field.call(
      "add",
      asWidget(scope.object(child, { untrimmed }), scope),
      ...(title ? [argument(title, STRING, scope)] : []),
    );
  });
}

function disclosurePanel(bean: Bean): void {
  const header = bean.optionalPart(HEADERS);
  const body = bean.tag.takeOptionalChild("widget");
  if (body !== null) bean.field.call("add", bean.widget(body));
  if (header === null) return;
  bean.part(header, (part) => {
    if (header.localName === "customHeader") return bean.field.call("setHeader", bean.widgetIn(part));
    const images = ["openImage", "closedImage"].flatMap((name) => bean.optional(name, IMAGE_RESOURCE, part) ?? []);
    if (images.length === 1) fail(header, `${part} must have both openImage and closedImage, or neither`);
    bean.construct(
      "its header",
      [...images.map(() => IMAGE_RESOURCE), STRING],
      [...images, takeText(part, bean.scope)],
    );
  });
}

function dialogBox(bean: Bean): void {
  const { field, scope } = bean;
  const caption = bean.optionalPart(["caption", "customCaption"]);
  const isCustom = caption?.localName === "customCaption";
  if (caption !== null && !isCustom) bean.part(caption, (part) => field.call("setHTML", bean.html(part)));
  const body = bean.tag.takeOptionalChild("widget");
  if (body !== null) field.call("setWidget", bean.widget(body));
  bean.tag.checkEmpty("put it in a caption, or in a widget");
  if (!isCustom && bean.type.name !== `${UI}.DialogBox`) return;
  const [autoHide, modal] = [bean.optional("autoHide", "boolean"), bean.optional("modal", "boolean")];
  const flags = [autoHide ?? "false", modal ?? "true"];
  if (caption === null || !isCustom) {
    bean.construct((autoHide && "autoHide") ?? (modal && "modal"), ["boolean", "boolean"], flags);
    return;
  }
  const type = `${UI}.DialogBox$Caption`;
  const custom = bean.part(caption, (part) => scope.object(part.takeOnlyChild("widget")));
  if (!scope.types.is(custom.type, type)) fail(custom.place, "a customCaption must hold a DialogBox.Caption");
  bean.construct("its customCaption", ["boolean", "boolean", type], [...flags, custom.java]);
}

function grid(bean: Bean): void {
  const { field } = bean;
  const start = field.statements.length;
  let [rows, columns] = [0, 0];
  bean.eachPart(["row"], (part) => {
    const row = `${rows++}`;
    const style = bean.optional("styleName", STRING, part);
    if (style !== null) field.call("getRowFormatter().setStyleName", row, style);
    let cells = 0;
    bean.eachPart(
      ["cell", "customCell"],
      (cell) => {
        const column = `${cells++}`;
        if (cell.element.localName === "cell") field.call("setHTML", row, column, bean.html(cell));
        else field.call("setWidget", row, column, bean.widgetIn(cell));
        const cellStyle = bean.optional("styleName", STRING, cell);
        if (cellStyle !== null) field.call("getCellFormatter().setStyleName", row, column, cellStyle);
      },
      part,
    );
    columns = Math.max(columns, cells);
  });
  if (rows > 0) field.statements.splice(start, 0, `${field.variable}.resize(${rows}, ${columns});`);
}

function flowPanel(bean: Bean): void {
  const tag = bean.optional("tag", STRING);
  if (tag !== null) bean.construct("its tag", [STRING], [tag]);
}

/** The markup of these panels is an argument of their constructors, so it never reaches one that the owner makes. */
function constructWithMarkup(bean: Bean, kind: "panel" | "renderable", named: Attribute | null): void {
  const { tag, field, scope } = bean;
  const source = tag.hasContent ? "its markup" : named && "its tag";
  const args = [...(named ? [argument(named, STRING, scope)] : []), bean.html(tag, kind, named?.value)];
  if (bean.isOwnerMade && field.lookups.length > 0)
    fail(tag.element, `the owner makes this ${tag}, so it cannot hold widgets or fields`);
  // A subclass may pass markup of its own.
  if (source !== null || bean.hasConstructor(STRING))
    bean.construct(
      source,
      args.map(() => STRING),
      args,
    );
}

function htmlPanel(bean: Bean): void {
  constructWithMarkup(bean, "panel", bean.tag.take("tag"));
}

/** It is built only when it is added to the page, or is rendered by the panel that holds it. */
function renderablePanel(bean: Bean): void {
  const { field } = bean;
  constructWithMarkup(bean, "renderable", null);
  for (const [name, statements] of [
    ["wrap", field.lookups],
    ["detached", field.insertions],
  ] as const) {
    if (statements.length === 0) continue;
    const command = `new com.google.gwt.core.client.Scheduler.ScheduledCommand() { public void execute() {\n  ${statements.splice(0).join("\n  ")}\n}}`;
    field.statements.push(`${field.variable}.${name}InitializationCallback = ${command};`);
  }
}

function lazyPanel(bean: Bean): void {
  if (bean.isOwnerMade || !bean.scope.types.classOf(bean.type)?.modifiers.includes("abstract")) return;
  const body = ` {\n  protected ${UI}.Widget createWidget() { return ${bean.widgetIn(bean.tag)}; }\n}`;
  bean.construct(null, [], [], body);
}

export const PANEL_READERS: readonly (readonly [string, Reader])[] = Object.entries({
  AbsolutePanel: absolutePanel,
  CellPanel: cellPanel,
  DialogBox: dialogBox,
  DisclosurePanel: disclosurePanel,
  DockLayoutPanel: dockLayoutPanel,
  DockPanel: dockPanel,
  FlowPanel: flowPanel,
  Grid: grid,
  HasAlignment: hasAlignment,
  HasWidgets: hasWidgets,
  HTMLPanel: htmlPanel,
  LayoutPanel: layoutPanel,
  LazyPanel: lazyPanel,
  RenderablePanel: renderablePanel,
  StackLayoutPanel: stackLayoutPanel,
  StackPanel: stackPanel,
  TabLayoutPanel: tabLayoutPanel,
  TabPanel: tabPanel,
}).map(([name, reader]) => [`${UI}.${name}`, reader]);
