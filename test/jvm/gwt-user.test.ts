import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { compile } from "../../dist/index.js";
import { serve } from "../../src/devserver/serve.ts";
import { useBrowser } from "../support/browser.ts";
import { SHARED_CACHE, useGwtDev } from "../support/gwt-dev.ts";
import { saidAt } from "../support/gwt-user-page.ts";
import { temporaryFolder } from "../support/temporary-folder.ts";

const visit = useBrowser();
const jars = useGwtDev();

const FILES = {
  "src/p/App.gwt.xml": `<module rename-to="app"><inherits name="com.google.gwt.user.User"/><entry-point class="p.client.App"/>
    <servlet path="/echo" class="p.server.Echo"/></module>`,
  "src/p/client/App.java": `package p.client; import com.google.gwt.core.client.*; import com.google.gwt.user.client.rpc.*;
    import com.google.gwt.dom.client.*; import java.util.*;
    import com.google.gwt.resources.client.*; import com.google.gwt.resources.ext.ResourceGeneratorType;
    public class App implements EntryPoint {
      interface Binder extends com.google.gwt.uibinder.client.UiBinder<Element, App> {}
      public static class Item implements java.io.Serializable { public long id; public Map<String, Double> map;
        public ArrayList<Collection<String>> lists = new ArrayList<>(); public Map<Kind, String> kinds = new EnumMap<>(Kind.class); }
      public enum Kind { A, B } public static class Refusal extends Exception { Refusal() {} public Refusal(String why) { super(why); } }
      @RemoteServiceRelativePath("echo") public interface Service extends RemoteService { List<Item> twice(Item item) throws Refusal; }
      public interface ServiceAsync { void twice(Item item, AsyncCallback<List<Item>> callback); }
      @ResourceGeneratorType(p.rebind.Counter.class) public interface Count extends ResourcePrototype {}
      interface Bundle extends ClientBundle { @Source("App.ui.xml") Count count(); @Source("a.css") Look look(); }
      @CssResource.Shared interface State extends CssResource { String on(); } interface Look extends State {}
      interface Plain extends ClientBundle { @Source("a.css") State state(); }
      public void onModuleLoad() {
        say(GWT.<Bundle>create(Bundle.class).count().getName());
        String shared = GWT.<Plain>create(Plain.class).state().on();
        Look look = GWT.<Bundle>create(Bundle.class).look();
        say(shared.equals(look.on()) + " " + look.getText().replace(shared, "on").replaceAll("[ \\n]", ""));
        say(widthOf(Document.get().getBody().appendChild(GWT.<Binder>create(Binder.class).createAndBindUi(this))));
        Item item = new Item(); item.id = Long.MAX_VALUE - 1; item.map = new LinkedHashMap<>(); item.map.put("é", 1.5); item.kinds.put(Kind.B, "b");
        item.lists.addAll(Arrays.asList(Collections.emptyList(), Collections.singletonList("s"), Arrays.asList("a"), Collections.emptySet()));
        GWT.<ServiceAsync>create(Service.class).twice(item, new AsyncCallback<List<Item>>() {
          public void onFailure(Throwable e) { say(e.getMessage()); say("done"); }
          public void onSuccess(List<Item> all) {
            Item back = all.get(0);
            say(back.id + " " + back.map + back.lists + back.kinds + (back == all.get(1)));
            GWT.<ServiceAsync>create(Service.class).twice(null, this);
          }
        });
      }
      static native String widthOf(Element e) /*-{
        @com.google.gwt.dom.client.StyleInjector::flush()(); return $wnd.getComputedStyle(e).width; }-*/;
      static native void say(String text) /*-{ $wnd.said.push(text); }-*/; }`,
  "src/p/client/App.ui.xml": `<ui:UiBinder xmlns:ui="urn:ui:com.google.gwt.uibinder">
    <ui:style>.box { width: 23px; }</ui:style><div class="{style.box}"/></ui:UiBinder>`,
  "src/p/client/a.css": ".on { top: 0 }",
  "src/p/rebind/Counter.java": `package p.rebind; import com.google.gwt.core.ext.*; import com.google.gwt.resources.ext.*;
    public class Counter extends AbstractResourceGenerator {
      public String createAssignment(TreeLogger log, ResourceContext context, com.google.gwt.core.ext.typeinfo.JMethod method)
          throws UnableToCompleteException {
        return "() -> \\"" + ResourceGeneratorUtil.findResources(log, context, method).length + " file\\"";
      } }`,
  "src/p/server/Echo.java": `package p.server; import p.client.App; import java.util.*;
    public class Echo extends com.google.gwt.user.server.rpc.RemoteServiceServlet implements App.Service {
      public List<App.Item> twice(App.Item item) throws App.Refusal {
        if (item == null) throw new App.Refusal("no item");
        item.id++; return new ArrayList<>(List.of(item, item)); } }`,
  "war/App.html": '<!doctype html><body><script src="app/app.nocache.js"></script>',
};

// GWT's servlet lets a class that is only Serializable travel if it finds the policy file.
test("GWT's own generators give a project's own resources, and remote calls to GWT's servlet", async () => {
  const folder = temporaryFolder(FILES, "gwtc-");
  const classpath = [join(folder, "src"), ...jars];
  const printed = [];
  const print = (what) => printed.push(what);
  const options = { module: "p.App", classpath, cacheDir: SHARED_CACHE, host: "127.0.0.1", port: 0 };
  const server = await serve(options, { line: print, messages: print, failure: print });
  onTestFinished(() => server.close());
  const page = await visit();
  // The first build may take longer than a page is given.
  await fetch(`${server.url}app/gwtc.program.js`);
  const said = await saidAt(page, `${server.url}App.html`);
  expect(said, JSON.stringify(printed)).toEqual([
    "1 file",
    "true .on{top:0;}",
    "23px",
    "9223372036854775807 {é=1.5}[[], [s], [a], []]{B=b}true",
    "no item",
  ]);
}, 240_000);

test("without gwt-dev, a resource with its own generator is an error at its method", async () => {
  const folder = temporaryFolder(FILES);
  const classpath = [join(folder, "src"), ...jars.filter((jar) => jar.includes("gwt-user"))];
  const { messages } = await compile({ module: "p.App", classpath, out: join(folder, "www") });
  expect(messages.map(({ path, line, message }) => `${path}:${line}: ${message}`)).toContainEqual(
    expect.stringMatching(
      /App.java:\d+: .*Count has a ResourceGenerator of its own, so the generator .* must run on a JVM/,
    ),
  );
});
