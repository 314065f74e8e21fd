/** One application, as a war in Tomcat 9 and in Tomcat 11, and under `gwtc serve`. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { unzipSync } from "fflate";
import { expect, onTestFinished, test } from "vitest";
import { jdkTool } from "../../src/jvm/jdk.ts";
import { fetchJars, tomcatJars } from "../../src/servlets/java-tools.ts";
import { useBrowser } from "../support/browser.ts";
import { gwtc, startGwtc } from "../support/command.ts";
import { needOracle, useJdk } from "../support/jdk.ts";
import { temporaryFolder, writeFiles } from "../support/temporary-folder.ts";

useJdk();
const visit = useBrowser();
const TOMCAT_11 = [
  "org.apache.tomcat.embed:tomcat-embed-core:11.0.14",
  "org.apache.tomcat:tomcat-annotations-api:11.0.14",
];

const client = (version) => ({
  "src/p/client/App.java": `package p.client; import com.google.gwt.core.client.*; import com.google.gwt.user.client.rpc.*;
    public class App { void onModuleLoad() { GWT.<ShopAsync>create(Shop.class).ask(new Shop.Item(), new AsyncCallback<String>() {
      public void onSuccess(String text) { show("${version} " + text); }
      public void onFailure(Throwable failure) { show("" + failure); } }); }
    static native void show(String text) /*-{ $doc.body.append(Object.assign($doc.createElement("h1"), { textContent: text })); }-*/; }`,
  "src/p/public/note.txt": version,
});

/** Its servlet has the module's name, and its web.xml is for the oldest schema. */
const project = (api) => ({
  ...client("v1"),
  "src/p/App.gwt.xml": `<module rename-to="shop"><inherits name="com.google.gwt.user.User"/><entry-point class="p.client.App"/>
    <servlet path="/shop" class="p.server.ShopServlet"/><servlet path="/img" class="p.server.Plain"/>
    <servlet path="/admin" class="p.server.Admin"/></module>`,
  "src/p/public/App.html": '<!doctype html><body><script src="shop.nocache.js"></script>',
  "src/p/public/img/100% a.txt": "a file",
  "src/p/public/admin/secret.cache.txt": "secret",
  "src/p/client/Shop.java": `package p.client; import com.google.gwt.user.client.rpc.*; @RemoteServiceRelativePath("shop")
    public interface Shop extends RemoteService { class Item implements java.io.Serializable {} String ask(Item item); }`,
  "src/p/client/ShopAsync.java": `package p.client;
    interface ShopAsync { void ask(Shop.Item item, com.google.gwt.user.client.rpc.AsyncCallback<String> callback); }`,
  "src/p/server/ShopServlet.java": `package p.server;
    public class ShopServlet extends com.google.gwt.user.server.rpc.RemoteServiceServlet implements p.client.Shop {
      public String ask(Item item) { return getServletContext().getAttribute("plugin") + " " + getInitParameter("unit")
        + " " + getServletContext().getMimeType("a.png") + " " + getPermutationStrongName(); } }`,
  "src/p/server/Plain.java": `package p.server; import ${api}.servlet.http.*; public class Plain extends HttpServlet { int count;
    protected void doGet(HttpServletRequest in, HttpServletResponse out) throws java.io.IOException { out.getWriter().print("call " + ++count); } }`,
  "src/p/server/Admin.java": "package p.server; public class Admin extends Plain {}",
  "src/p/guards/Guard.java": `package p.guards; import ${api}.servlet.*; @${api}.servlet.annotation.WebFilter("/shop" + "/admin/*")
    public class Guard implements Filter { public void doFilter(ServletRequest in, ServletResponse out, FilterChain chain)
      throws java.io.IOException { ((${api}.servlet.http.HttpServletResponse) out).sendError(401); } }`,
  "src/p/server/Start.java": `package p.server; import ${api}.servlet.*; @${api}.servlet.annotation.WebListener
    public class Start implements ServletContextListener { public void contextInitialized(ServletContextEvent event) { try {
      event.getServletContext().setAttribute("plugin", Class.forName("p.plugins." + event.getServletContext().getInitParameter("plugin")).getName());
    } catch (ClassNotFoundException missing) { throw new IllegalStateException(missing); } } }`,
  "src/p/plugins/Tax.java": "package p.plugins; public class Tax {}",
  "war/about/index.html": "about",
  "war/WEB-INF/web.xml": `<!DOCTYPE web-app PUBLIC "-//Sun Microsystems, Inc.//DTD Web Application 2.3//EN" "http://java.sun.com/dtd/web-app_2_3.dtd">
    <web-app><context-param><param-name>plugin</param-name><param-value>Tax</param-value></context-param>
      <servlet><servlet-name>own</servlet-name><servlet-class>p.server.ShopServlet</servlet-class>
        <init-param><param-name>unit</param-name><param-value>&lt;kg</param-value></init-param></servlet></web-app>`,
});

const textAt = async (url) => (await fetch(url)).text();

/** Gives the name of the permutation. */
async function expectApplication(url, page) {
  await page.goto(`${url}?a=1`);
  const [, name] = /^v1 p.plugins.Tax <kg image\/png ([\dA-F]{32})$/.exec(await page.locator("h1").textContent()) ?? [];
  expect([page.url(), name]).toEqual([`${url}shop/App.html?a=1`, expect.any(String)]);
  const paths = ["about/", "shop/img/100%25%20a.txt", "shop//img/other", "img"];
  const texts = [];
  for (const path of paths) texts.push(await textAt(url + path));
  expect(texts).toEqual(["about", "a file", "call 1", "call 2"]);
  for (const path of ["shop/admin", "shop/admin/secret.cache.txt"]) {
    const { status, headers } = await fetch(url + path);
    expect([status, headers.get("cache-control")]).toEqual([401, expect.not.stringContaining("max-age")]);
  }
  // The servlet's other path would lead round the filter.
  for (const path of ["admin", "WEB-INF/web.xml"]) expect((await fetch(url + path)).status).toBe(404);
  return name;
}

function startTomcat(home, jars) {
  const args = ["-cp", jars.join(delimiter), join(import.meta.dirname, "Deploy.java"), temporaryFolder({}, "gwtc-")];
  const child = spawn(jdkTool("java", home), ["-XX:TieredStopAtLevel=1", ...args]);
  let log = "";
  child.stderr.on("data", (text) => (log += text));
  const ports = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const closed = once(child, "close");
  onTestFinished(async () => {
    child.stdin.end();
    await closed;
  });
  return async (context, war) => {
    child.stdin.write(`${context}\t${war}\n`);
    const { value: port } = await ports.next();
    expect(log).not.toContain("SEVERE");
    return `http://127.0.0.1:${port}${encodeURI(context)}/`;
  };
}

test.for([
  ["Tomcat 9", "javax", /needs Tomcat 8.5 or 9/, "xmlns.jcp.org/xml/ns/javaee"],
  ["Tomcat 11", "jakarta", /needs Tomcat 10 or later/, "jakarta.ee/xml/ns/jakartaee"],
])(
  "in %s a war is the whole server, and a redeploy reaches a returning browser",
  async ([, api, fit, schema], context) => {
    const jars = api === "javax" ? await tomcatJars(api) : await fetchJars("tomcat-11.0.14", TOMCAT_11, "no Maven");
    const deploy = startTomcat(needOracle(context, 17), jars);
    const folder = temporaryFolder(project(api), "gwtc-");
    expect(gwtc(folder, "war", "p.App", "--out", "one.war")).toMatchObject({
      status: 0,
      stderr: "",
      stdout: expect.stringMatching(fit),
    });
    const files = unzipSync(readFileSync(join(folder, "one.war")));
    expect(Buffer.from(files["WEB-INF/web.xml"]).toString()).toContain(schema);
    const url = await deploy("/my app", join(folder, "one.war"));
    const { page } = await visit();
    const name = await expectApplication(url, page);

    const headersOf = async (path) => (await fetch(`${url}shop/${path}`)).headers;
    expect((await headersOf(`${name}.cache.js`)).get("cache-control")).toBe("max-age=31536000, immutable");
    const before = await Promise.all(["shop.nocache.js", "note.txt", "App.html"].map(headersOf));
    expect(before.map((headers) => headers.get("cache-control"))).toEqual(["no-cache", "no-cache", "no-cache"]);
    expect(await page.evaluate('fetch("note.txt").then((reply) => reply.text())')).toBe("v1");

    writeFiles(folder, client("v2"));
    expect(gwtc(folder, "war", "p.App", "--out", "two.war").status).toBe(0);
    await deploy("/my app", join(folder, "two.war"));
    await page.goto(`${url}about/`);
    await page.goto(url);
    expect(await page.locator("h1").textContent()).toMatch(/^v2 /);
    expect(await page.evaluate('fetch("note.txt").then((reply) => reply.text())')).toBe("v2");
    const statusOf = async (path, headers) =>
      (await fetch(`${url}shop/${path}`, { headers, cache: "no-cache" })).status;
    for (const [index, path] of ["shop.nocache.js", "note.txt", "App.html"].entries()) {
      const wanted = path === "App.html" ? 304 : 200;
      expect(await statusOf(path, { "if-none-match": before[index].get("etag") })).toBe(wanted);
      expect(await statusOf(path, { "if-modified-since": before[index].get("last-modified") })).toBe(wanted);
    }
    expect(await statusOf("note.txt", { "if-modified-since": new Date().toUTCString() })).toBe(200);

    const plain = temporaryFolder(
      {
        "src/q/Q.gwt.xml": '<module><entry-point class="q.client.Q"/></module>',
        "src/q/client/Q.java": "package q.client; class Q { void onModuleLoad() {} }",
      },
      "gwtc-",
    );
    expect(gwtc(plain, "war", "q.Q", "--draft").stdout).toContain("Tomcat 8.5 or later");
    const root = await fetch(await deploy("/plain", join(plain, "q.Q.war")));
    expect([root.headers.get("cache-control"), await root.text()]).toEqual([
      "no-cache",
      expect.stringContaining("q.Q/q.Q.nocache.js"),
    ]);
  },
);

test("serve runs the same server, keeps it over edits of the client, and serves nothing while a guard is broken", async () => {
  const files = project("jakarta");
  const folder = temporaryFolder({ ...files, "war/about/sum.jsp": "<%= 1 + 2 %>" });
  const [url] = await startGwtc(folder, "serve", "p.App", "-cp", "src", "--port", "0").waitFor(
    /http:\/\/127\.0\.0\.1:\d+\//,
  );
  const { page } = await visit();
  page.setDefaultTimeout(100_000);
  await expectApplication(url, page);
  expect(await textAt(`${url}about/sum.jsp`)).toBe("3");

  writeFiles(folder, { ...client("v2"), "war/about/index.html": "edited" });
  await page.getByText(/^v2 /).waitFor();
  expect([await textAt(`${url}shop/note.txt`), await textAt(`${url}about/`), await textAt(`${url}img`)]).toEqual([
    "v2",
    "edited",
    "call 3",
  ]);

  const guard = "src/p/guards/Guard.java";
  writeFiles(folder, { [guard]: `${files[guard]} }` });
  expect(await page.locator("#gwtc-errors").textContent()).toMatch(/Guard\.java:3: error/);
  writeFiles(folder, { [guard]: files[guard].replace('"/shop" + "/admin/*"', '"/*"') });
  await page.getByText(/401/).first().waitFor();
  expect((await fetch(`${url}shop/gwtc.program.js`)).status).toBe(401);
});
