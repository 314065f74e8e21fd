/** The sources that a new application starts with. Every name in them has been checked to be a plain name. */

export function moduleXml(entryPoint: string): string {
  return `<module>
  <inherits name="com.google.gwt.user.User"/>
  <inherits name="com.google.gwt.i18n.I18N"/>

  <entry-point class="${entryPoint}"/>
</module>
`;
}

export function hostPage(module: string, title: string): string {
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${title}</title>
    <style>
      body { font: 16px/1.5 system-ui, sans-serif; margin: 2rem; }
    </style>
    <script src="${module}.nocache.js"></script>
  </head>
  <body>
    <h1>${title}</h1>
    <div id="app"></div>
  </body>
</html>
`;
}

export function entryPointSource(packageName: string, name: string): string {
  const typeOf = (qualified: string): string =>
    qualified.endsWith(`.${name}`) ? qualified : qualified.slice(qualified.lastIndexOf(".") + 1);
  const used = [
    "core.client.EntryPoint",
    "user.client.ui.Button",
    "user.client.ui.Label",
    "user.client.ui.RootPanel",
  ].map((type) => `com.google.gwt.${type}`);
  const [entryPoint, button, label, rootPanel] = used.map(typeOf);
  return `package ${packageName};

${used
  .filter((type) => typeOf(type) !== type)
  .map((type) => `import ${type};\n`)
  .join("")}
public class ${name} implements ${entryPoint} {
  private int clicks;

  /** Runs when the page has loaded. */
  @Override
  public void onModuleLoad() {
    ${label} label = new ${label}();
    ${button} button = new ${button}("Click me");
    button.addClickListener(sender -> label.setText("Clicks: " + ++clicks));
    ${rootPanel}.get("app").add(button);
    ${rootPanel}.get("app").add(label);
  }
}
`;
}

export function testSource(packageName: string, name: string, module: string): string {
  return `package ${packageName};

import com.google.gwt.core.client.GWT;
import com.google.gwt.junit.client.GWTTestCase;

public class ${name} extends GWTTestCase {
  @Override
  public String getModuleName() {
    return "${module}";
  }

  /** Every public method whose name begins with "test" is a test. */
  public void testRunsInAPage() {
    assertTrue(GWT.getModuleBaseURL().startsWith("http"));
  }
}
`;
}

export function sampleProperties(forMessages: boolean): string {
  const note = "# Each key becomes a method. After a change, run the script that ends in -i18n.\n";
  return note + (forMessages ? "greeting = Hello, {0}!\n" : "title = Welcome\n");
}
