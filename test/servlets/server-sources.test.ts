import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strToU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { gwtc } from "../support/command.ts";
import { useJdk } from "../support/jdk.ts";
import { temporaryFolder, writeFiles } from "../support/temporary-folder.ts";

useJdk();

function pack(body, ...options) {
  const folder = temporaryFolder();
  const servlet = `package p.server;\npublic class S extends com.google.gwt.user.server.rpc.RemoteServiceServlet { ${body} }`;
  writeFiles(folder, {
    "src/p/M.gwt.xml": `<module><inherits name="com.google.gwt.core.Core"/><entry-point class="p.client.M"/><servlet path="/s" class="p.server.S"/></module>`,
    "src/p/client/M.java":
      "package p.client; public class M implements com.google.gwt.core.client.EntryPoint { public void onModuleLoad() {} }",
    "src/p/server/S.java": Buffer.from(servlet, "latin1"),
    "words.jar": zipSync({
      "q/Words.java": strToU8('\ufeffpackage q; public class Words { public static final String ONE = "é"; }'),
      "com/google/gwt/user/server/rpc/RemoteServiceServlet.java": strToU8("another version"),
      "com/google/gwt/user/server/rpc/Added.java": strToU8(
        "package com.google.gwt.user.server.rpc; public class Added {}",
      ),
    }),
  });
  return { folder, ...gwtc(folder, "war", "p.M", "-cp", "src", "-cp", "words.jar", "--out", "m.war", ...options) };
}

test("each of the server's sources is read in its own encoding, from a folder or a jar", () => {
  const { folder, status } = pack(
    'String text = "ñ" + q.Words.ONE; com.google.gwt.user.server.rpc.Added added;',
    "--encoding",
    "ISO-8859-1",
  );
  expect(status).toBe(0);
  const files = unzipSync(readFileSync(join(folder, "m.war")));
  expect(Buffer.from(files["WEB-INF/classes/p/server/S.class"]).toString()).toContain("ñé");
});

test("an error in a servlet names the user's file", () => {
  expect(pack("int i = true;").stderr).toMatch(/src.p.server.S\.java:2: error/);
});

test("a bad byte in a servlet is harmless in a comment, and an error in a literal", () => {
  expect(pack("/* ñ */")).toMatchObject({ status: 0, stderr: "" });
  const { status, stderr } = pack('String text = "ñ";');
  expect(stderr).toMatch(/src.p.server.S\.java:2: error: this byte is not valid .*--encoding/);
  expect(status).toBe(1);
});
