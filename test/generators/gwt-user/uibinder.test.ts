/** What templates, editors and places do is compared with GWT's output in `test/gwt2`. */

import { test } from "vitest";
import { compile } from "../../../dist/index.js";
import { expectAtCarets } from "../../support/carets.ts";
import { GWT_USER, useJars } from "../../support/gwt-user.ts";
import { temporaryFolder } from "../../support/temporary-folder.ts";

const jars = useJars(GWT_USER);

const HEAD = `<ui:UiBinder xmlns:ui="urn:ui:com.google.gwt.uibinder" xmlns:g="urn:import:com.google.gwt.user.client.ui">`;

/** Lines of a file. A `^` stands where a message must point, and a line that has one is followed by that message. */
const DECLARATIONS = [
  ['<ui:with field="a" ^type="p.Lost"/>', "cannot find the class p.Lost"],
  ['^<ui:with field="b"/>', "the type of b is unknown"],
  ['<ui:import ^field="java.lang.Integer.MAX_VALU"/>', "has no static field MAX_VALU .*did you mean 'MAX_VALUE'"],
  ['^<ui:image field="lost"/>', "cannot find lost.png or lost.jpg"],
  [
    '<ui:style gss="false" field="e">a &gt; b {} ^.open { color: red;</ui:style>',
    "this is not valid CSS: unclosed block",
  ],
  ['<ui:style gss="false">.wide {} @sprite .x { ^gwt-image: "nothing"; }</ui:style>', "has no method nothing"],
  ['<ui:style field="f">a &gt; b { top: 0; left: ^GAP; }</ui:style>', "the constant GAP is not defined"],
  ["^<ui:stlye/>", "cannot hold <ui:stlye>.*did you mean 'style'"],
];
const CONTENT = [
  ["^<g:Lable/>", "cannot find the class com.google.gwt.user.client.ui.Lable.*did you mean 'Label'"],
  ["^<h:Label/>", "the prefix h is not declared"],
  ['<g:Label ^txet="a"/>', "<g:Label> has no attribute txet.*did you mean 'text'"],
  ['<g:Label title="a" ^visible="ture"/>', "visible must be a boolean.*did you mean 'true'"],
  ['<g:TextBox ^maxLength="9999999999"/>', "maxLength must be an int"],
  ['<g:Label ^styleName="{style.wdie}"/>', "the ui:style 'style' has no method wdie.*did you mean 'wide'"],
  ['<g:Label ^styleName="{stlye.wide}"/>', "the template has no field stlye.*did you mean 'style'"],
  ['<g:Image ^resource="{style}"/>', "resource must be an ImageResource"],
  ['<g:Label styleName="{a.follows}"/>'],
  ["<g:Label>^<b>a</b></g:Label>", "<g:Label> holds only text"],
  ["<g:Label>^a &amp; b</g:Label>", "warning: .* as in GWT"],
  ["<g:HTML>^<g:Label/></g:HTML>", "only an HTMLPanel can mix widgets with HTML"],
  ["<g:FlowPanel> ^words</g:FlowPanel>", "<g:FlowPanel> cannot hold text"],
  ["<g:FlowPanel>^<div/></g:FlowPanel>", "a widget must stand here"],
  ["^<g:RadioButton/>", "needs the attribute name.*@UiConstructor"],
  ["^<g:ValueBox/>", "has no constructor without parameters"],
  ["<g:DockLayoutPanel>^<g:north><g:Label/></g:north></g:DockLayoutPanel>", "<g:north> needs the attribute size"],
  ['<g:LayoutPanel><g:layer ^left="1px"><g:Label/></g:layer></g:LayoutPanel>', "must have two of left, right, width"],
  ['<g:ListBox><g:item ^colour="red">a</g:item></g:ListBox>', "warning: <g:item> has no use for the attribute colour"],
  ['<g:Label ui:field="twice"/><g:Label ^ui:field="twice"/>', "already has a field twice"],
  ['<g:Label ^ui:field="button"/>', "this is a Label, but the @UiField button is a Button"],
  ['<p ui:field="p" ^id="p"/>', "cannot have both an id and a ui:field"],
  ['<g:HTML><p ^onclick="{style.wide}"/></g:HTML>', "this value is in the event handler onclick"],
  ['<ui:safehtml ^from="{style.wide}"/>', "from must be a SafeHtml"],
  ['<p><ui:attribute ^name="title"/></p>', "<p> has no attribute title to translate"],
  ['^<g:RadioButton ui:field="self" name="{self.getName}"/>', "this object is needed to make itself"],
];
const OWNER = [
  ["@UiField Button button;"],
  ["@UiField Label ^absent;", "the template has no field absent"],
  ["@UiField private Label ^twice;", "the @UiField twice cannot be private"],
  ['@UiHandler("twice") void ^onKey(KeyUpEvent event) {}', "twice has no method that adds a handler of KeyUpEvent"],
  ['@UiHandler("twice") void ^onNothing() {}', "must have one parameter"],
  [
    '@UiTemplate("Lost.ui.xml") interface ^Lost extends UiBinder<Widget, App> {}',
    "cannot find the template p/client/Lost.ui.xml",
  ],
  ['@UiTemplate("Broken.ui.xml") interface Broken extends UiBinder<Widget, Object> {}'],
  ['@UiTemplate("Row.ui.xml") interface Row extends UiRenderer { void render(SafeHtmlBuilder out);'],
  ["Element ^getCell(Element parent); }", "the template has no field cell"],
];

const FORMS = [
  ["package p.client; import com.google.gwt.editor.client.*; import com.google.gwt.place.shared.*;"],
  ["import com.google.gwt.user.client.ui.*; class Forms { interface Person { String getName(); Person getBoss(); }"],
  ["interface Driver extends SimpleBeanEditorDriver<Person, Form> {} static class Form implements Editor<Person> {"],
  ["TextBox ^nmae;", "Person has no getter for the property \"nmae\".*did you mean 'name'"],
  ["CheckBox ^name;", 'name edits java.lang.Boolean, but the property "name" is java.lang.String'],
  ['@Path("name") ValueListBox ^raw;', "does not say what it edits"],
  ["Form ^boss; }", "Form is a sub-editor of itself"],
  ["static class Home extends Place {} static class Shop extends Place {} static class Help extends Place {}"],
  [
    "interface Mapper extends PlaceHistoryMapperWithFactory<Factory> {} interface Factory { PlaceTokenizer<Home> home();",
  ],
  ["PlaceTokenizer<Home> ^again();", "both home.. and again.. are for Home"],
  ['@Prefix("Forms.Home") PlaceTokenizer<Shop> ^shop();', 'both home.. and shop.. have the prefix "Forms.Home"'],
  ['@Prefix("a:b") PlaceTokenizer<Help> ^help(); } }', "cannot have a colon"],
];

const FILES = {
  "Forms.java": FORMS,
  "App.ui.xml": [[HEAD], ...DECLARATIONS, ["<g:HTMLPanel>"], ...CONTENT, ["</g:HTMLPanel></ui:UiBinder>"]],
  "Broken.ui.xml": [[HEAD], ["<p>^</ui:UiBinder>", "this is not well-formed XML"]],
  "Row.ui.xml": [[HEAD], ["<div>^<g:Label/></div></ui:UiBinder>", "a UiRenderer makes only HTML"]],
  "App.java": [
    ["package p.client; import com.google.gwt.core.client.*; import com.google.gwt.uibinder.client.*;"],
    ["import com.google.gwt.user.client.ui.*; import com.google.gwt.event.dom.client.*;"],
    ["import com.google.gwt.dom.client.Element; import com.google.gwt.safehtml.shared.*;"],
    ["public class App implements EntryPoint { interface Binder extends UiBinder<Widget, App> {}"],
    ...OWNER,
    ["public void onModuleLoad() { GWT.create(Forms.Driver.class); GWT.create(Forms.Mapper.class);"],
    // The styles of gwt-user itself are read as GSS too.
    ["new NotificationMole(); com.google.gwt.resources.client.CommonResources.getInlineBlockStyle();"],
    ["GWT.create(Binder.class); GWT.create(Lost.class); GWT.create(Broken.class); GWT.create(Row.class); } }"],
  ],
};

test("one compile shows each mistake of templates, editors and places once, at its place", {
  timeout: 60_000,
}, async () => {
  const files = Object.entries(FILES);
  const folder = temporaryFolder({
    "p/App.gwt.xml": `<module><inherits name="com.google.gwt.user.User"/><entry-point class="p.client.App"/>
      <inherits name="com.google.gwt.place.Place"/><set-configuration-property name="CssResource.enableGss" value="true"/>
      <set-configuration-property name="CssResource.gssDefaultInUiBinder" value="true"/>
      <set-configuration-property name="CssResource.conversionMode" value="strict"/>
      <set-property name="user.agent" value="safari"/></module>`,
    ...Object.fromEntries(
      files.map(([name, lines]) => [`p/client/${name}`, lines.map(([line]) => line.replace("^", "")).join("\n")]),
    ),
  });
  const { messages } = await compile({
    module: "p.App",
    classpath: [folder, jars[0]],
    out: `${folder}/www`,
    draft: true,
  });
  expectAtCarets(messages, files);
});
