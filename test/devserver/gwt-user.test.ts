import { delimiter } from "node:path";
import { expect, test } from "vitest";
import { useBrowser } from "../support/browser.ts";
import { startGwtc } from "../support/command.ts";
import { GWT_USER, useJars } from "../support/gwt-user.ts";
import { useJdk } from "../support/jdk.ts";
import { temporaryFolder, writeFiles } from "../support/temporary-folder.ts";

const visit = useBrowser();
const jars = useJars(GWT_USER);
useJdk();

const module = (more = "") => ({
  "src/p/App.gwt.xml": `<module rename-to="app"><inherits name="com.google.gwt.logging.Logging"/>
    <inherits name="com.google.gwt.user.User"/><entry-point class="p.client.App"/>
    <servlet path="/echo" class="p.server.Echo"/>${more}</module>`,
});
const note = (word, style) => ({
  "src/p/client/Note.ui.xml": `<ui:UiBinder xmlns:ui="urn:ui:com.google.gwt.uibinder">
    <ui:style>.${style} { color: ${style} }</ui:style><ui:import field="p.client.Note.TAG"/>
    <p class="{style.${style}}">{0} <ui:msg>${word} <ui:text from="{TAG}"/></ui:msg></p></ui:UiBinder>`,
});
/** The statements are on line 5. */
const app = (statements) => ({
  "src/p/client/App.java": `package p.client; import com.google.gwt.core.client.*; import com.google.gwt.resources.client.*;
    public class App implements EntryPoint { public void onModuleLoad() {
      GWT.<Look>create(Look.class).css().ensureInjected(); Note.show();
      write(GWT.<Words>create(Words.class).word() + " " + System.getProperty("mood", "calm"));
      ${statements}
    } interface Look extends ClientBundle { @Source("look.css") CssResource css(); }
    @jsinterop.annotations.JsMethod(namespace = "document.body", name = "append") static native void write(String text); }`,
});

test("serve follows every kind of edit, and runs a service on GWT's own servlet", async () => {
  const folder = temporaryFolder({
    ...module(),
    ...app('GWT.log("noted"); java.util.logging.Logger.getLogger("").severe("logged");'),
    "src/p/client/Words.java": `package p.client;
      public interface Words extends com.google.gwt.i18n.client.Constants { String word(); }`,
    "src/p/client/Words.properties": "word = one",
    "src/p/client/Note.java": `package p.client; import com.google.gwt.dom.client.*;
      class Note { interface Binder extends com.google.gwt.uibinder.client.UiBinder<Element, Note> {}
        static final String TAG = "<i>";
        static void show() { Binder binder = com.google.gwt.core.client.GWT.create(Binder.class);
          Document.get().getBody().appendChild(binder.createAndBindUi(new Note())); } }`,
    ...note("first", "red"),
    "src/p/client/look.css": "body { margin: 1px }",
    "src/p/client/Service.java": `package p.client;
      public interface Service extends com.google.gwt.user.client.rpc.RemoteService { String origin(); }`,
    "src/p/server/Echo.java": `package p.server;
      public class Echo extends com.google.gwt.user.server.rpc.RemoteServiceServlet implements p.client.Service {
        public String origin() { return getClass().getSuperclass().getSuperclass().getSimpleName(); } }`,
    "war/App.html": '<!doctype html><body><script src="app/app.nocache.js"></script>',
  });
  const server = startGwtc(folder, "serve", "-cp", ["src", ...jars].join(delimiter), "--port", "0");
  const [url] = await server.waitFor(/http:\/\/127\.0\.0\.1:\d+\//);
  const { page } = await visit();
  await page.route(
    ({ hostname }) => hostname !== "127.0.0.1",
    (route) => route.abort(),
  );
  await page.goto(url);
  await page.getByText("one calm").waitFor();
  await server.waitFor(/noted \(App\.java:5\)\nlogged/);

  const reply = await fetch(`${url}app/echo`, {
    method: "POST",
    headers: { "content-type": "text/x-gwt-rpc; charset=utf-8", "x-gwt-permutation": "HostedMode" },
    body: `7|0|4|${url}app/|0|p.client.Service|origin|1|2|3|4|0|`,
  });
  expect(await reply.text()).toBe('//OK[1,["AbstractRemoteServiceServlet"],0,7]');

  writeFiles(folder, { "src/p/client/Words.properties": "word = two" });
  await page.getByText("two calm").waitFor();
  writeFiles(folder, note("second", "blue"));
  await page.getByText("{0} second <i>").waitFor();
  expect(await page.evaluate('getComputedStyle(document.querySelector("p")).color')).toBe("rgb(0, 0, 255)");
  writeFiles(folder, { "src/p/client/look.css": "body { margin: 2px }" });
  await page.waitForFunction('document.body && getComputedStyle(document.body).margin === "2px"');
  writeFiles(
    folder,
    module(`<define-configuration-property name="mood" is-multi-valued="false"/>
      <set-configuration-property name="mood" value="merry"/>
      <set-configuration-property name="CssResource.enableGss" value="true"/>
      <set-configuration-property name="CssResource.conversionMode" value="strict"/>`),
  );
  await page.getByText("two merry").waitFor();
  // The first is a new file, which takes the place of look.css.
  for (const gap of [3, 4]) {
    writeFiles(folder, { "src/p/client/look.gss": `@def GAP ${gap}px; body { margin: mult(GAP, 2) }` });
    await page.waitForFunction(`document.body && getComputedStyle(document.body).margin === "${gap * 2}px"`);
  }
  writeFiles(folder, app('throw new IllegalStateException("broken");'));
  expect(await page.locator("#gwtc-errors").textContent()).toMatch(/IllegalStateException: broken[\s\S]*App\.java:5/);
});
