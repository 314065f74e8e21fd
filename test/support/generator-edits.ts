/** A module for gwt-user with generators of each kind that is kept, and edits of all that they read. */

const CREATE = "com.google.gwt.core.client.GWT.create";
const client = (...versions) =>
  versions.map(
    (code) =>
      code &&
      `package p.client; import com.google.gwt.resources.client.*; import com.google.gwt.safehtml.shared.*; ${code}`,
  );

/** It has state, though the order of its runs does not show. It asks for subtypes, constructors, members, annotations, a resource and a property. */
const lister = (mark) => `package p.rebind;
  import com.google.gwt.core.ext.*; import com.google.gwt.core.ext.typeinfo.*; import java.io.*;
  public class Lister extends Generator {
    static int count;
    public String generate(TreeLogger logger, GeneratorContext context, String name) throws UnableToCompleteException {
      JClassType requested = context.getTypeOracle().findType(name);
      String simple = requested.getSimpleSourceName(), text = "${mark}";
      PrintWriter out = context.tryCreate(logger, "p.client", simple + "Impl");
      if (out == null) return "p.client." + simple + "Impl";
      try {
        context.commitResource(logger, context.tryCreateResource(logger, "run" + count++));
        if (simple.equals("Kinds")) {
          for (JClassType kind : context.getTypeOracle().findType("p.client.Shape").getSubtypes()) {
            p.client.Label label = kind.getAnnotation(p.client.Label.class);
            text += " " + kind.getName() + kind.getConstructors().length + (label == null ? "" : label.value());
          }
        } else if (simple.equals("Members")) {
          JClassType shape = context.getTypeOracle().findType("p.client.Shape");
          for (JMethod method : shape.getMethods()) text += " " + method.getName();
          for (JField field : shape.getFields()) text += " " + field.getName();
          if (shape.findField("old") != null) logger.log(TreeLogger.WARN, "Shape has an old field");
        } else {
          InputStream note = getClass().getResourceAsStream("/p/client/note.txt");
          text += note == null ? "none" : new String(note.readAllBytes());
          text += context.getPropertyOracle().getConfigurationProperty("p.flavor").getValues();
          OutputStream file = context.tryCreateResource(logger, "made.txt");
          if (file != null) { file.write(text.getBytes()); context.commitResource(logger, file); }
        }
      } catch (IOException | BadPropertyValueException e) { throw new UnableToCompleteException(); }
      out.println("package p.client; class " + simple + "Impl { public String toString() { return \\"" + text + "\\"; } }");
      context.commit(logger, out);
      return "p.client." + simple + "Impl";
    } }`;

const module = (flavor, more = "") => `<module>
  <inherits name="com.google.gwt.user.User"/><entry-point class="p.client.App"/>
  <set-configuration-property name="user.agent.runtimeWarning" value="false"/>
  <define-configuration-property name="p.flavor" is-multi-valued="false"/>
  <set-configuration-property name="p.flavor" value="${flavor}"/>
  <generate-with class="p.rebind.Lister"><when-type-assignable class="p.client.Listed"/></generate-with>${more}</module>`;

const template = (declarations, content) =>
  `<ui:UiBinder xmlns:ui="urn:ui:com.google.gwt.uibinder"><ui:with field="name" type="java.lang.String"/>
    ${declarations}<div>${content}<ui:text from="{name}"/></div></ui:UiBinder>`;

const requests = (...names) =>
  `class Lists { static String all() { return ""${names.map((name) => ` + (Object) ${CREATE}(Listed.${name}.class)`).join("")}; } }`;

const row = (members, text) => `public class Row { ${members}
  interface Renderer extends com.google.gwt.uibinder.client.UiRenderer { void render(SafeHtmlBuilder out, String name); }
  static String html() { SafeHtmlBuilder out = new SafeHtmlBuilder(); Renderer renderer = ${CREATE}(Renderer.class);
    renderer.render(out, ${text}); return out.toSafeHtml().asString(); } }`;

const bundle = (members, text) => `public interface Bundle extends ClientBundle { ${members}
  static String text() { Bundle it = ${CREATE}(Bundle.class); return ${text}; } }`;

const words = (annotation) => `public interface Words extends com.google.gwt.i18n.client.Messages {
  ${annotation} String hello(int n); }`;

/** The versions of each file. Null deletes it. */
export const GENERATOR_VERSIONS = {
  "App.gwt.xml": [
    module("plain"),
    module("sweet"),
    module("plain", '<replace-with class="p.client.Circle"><when-type-is class="p.client.Shape"/></replace-with>'),
    module("plain", '<public path="client" includes="*.txt"/>'),
    module("plain", "<no-such-element/>"),
  ],
  "rebind/Lister.java": [lister("a"), lister("b")],
  "client/App.java": client(`public class App { public void onModuleLoad() {
    Words words = ${CREATE}(Words.class); Shape shape = ${CREATE}(Shape.class);
    show(Lists.all()); show(Row.html()); show(Bundle.text()); show(words.hello(1)); show(shape.name()); }
    native void show(String text) /*-{ $wnd.lines.push(text); }-*/; }`),
  "client/Listed.java": client(`public interface Listed {
    interface Kinds extends Listed {} interface Members extends Listed {} interface Notes extends Listed {} }`),
  "client/Lists.java": client(
    requests("Kinds", "Members", "Notes"),
    `\n\n${requests("Kinds", "Members", "Notes")}`,
    requests("Notes", "Kinds", "Members"),
    requests("Members", "Notes"),
    requests("Kinds"),
  ),
  "client/Label.java": client("public @interface Label { String value(); }"),
  "client/Names.java": client(
    ...["one", "two"].map((name) => `class Names { static final String FIRST = "${name}"; }`),
  ),
  "client/Shape.java": client(
    'public class Shape { String name() { return "shape"; } }',
    'public class Shape { String name() { return "changed"; } }',
    'public class Shape { String name() { return more(); } static String more() { return "more"; } }',
    'public class Shape { int old = 4; String name() { return "shape" + old; } }',
  ),
  "client/Circle.java": client(
    "class Circle extends Shape {}",
    'class Circle extends Shape { String name() { return "circle"; } }',
    "@Label(Names.FIRST) class Circle extends Shape { Circle() {} Circle(int radius) {} }",
    "class Circle extends Shape { static class Disc extends Circle {} }",
  ),
  "client/Square.java": client(null, "@Label(Names.FIRST) class Square extends Shape {}", "class Square {}"),
  "client/note.txt": ["one", "two", null],
  "client/made.txt": [null, "public"],
  "client/Row.java": client(
    row("", '"row"'),
    row("\n\n", '"moved"'),
    row('static String more() { return "more"; }', "more()"),
  ),
  "client/Row.ui.xml": [
    template("", "plain"),
    template("", "<b>bold</b>"),
    template("<ui:style>.a { top: 1px; }</ui:style>", '<p class="{style.a}"/>'),
    template("<ui:style>.a { top: 2px; }</ui:style>", '<p class="{style.a}"/>'),
    template('<ui:style field="s">p { top: 3px; }</ui:style><ui:style src="look.css"/>', '<p class="{style.b}"/>'),
    template("", "<ui:msg>Message</ui:msg>"),
    template("", '<p class="{none.a}"/>'),
  ],
  "client/Bundle.java": client(
    bundle('@Source("text.txt") TextResource first();', "it.first().getText()"),
    bundle('@Source("look.css") @CssResource.NotStrict CssResource first();', "it.first().getText()"),
    bundle(
      '@Source("note.txt") TextResource first(); @Source("text.txt") TextResource second();',
      "it.first().getText() + it.second().getText()",
    ),
  ),
  "client/text.txt": ["first", "second"],
  "client/look.css": [".b { color: red; }", ".b { color: blue; }"],
  "client/Words.java": client(words('@DefaultMessage("hello {0}")'), words('@DefaultMessage("hi {0}")'), words("")),
  "client/Words.properties": [null, "hello = from a file {0}", "other = none"],
};
