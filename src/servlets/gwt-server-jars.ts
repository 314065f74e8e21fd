/** With gwt-user, servlets run on GWT's own server classes, from the user's jars. */
import { basename, resolve } from "node:path";
import { installedPath } from "../installation/installation.ts";
import type { GwtUser } from "../modules/classpath.ts";
import type { ServletApi } from "./servlet-api.ts";

const GWT_SERVLET = /com[./]google[./](?:gwt|web)[./][\w./]*server[./](?:rpc[./])?(jakarta[./])?(?:\w*Servlet|\*)/g;

/** gwt-user has the servlets for `javax` too, but not all that they use, and far more than a server needs. */
export function gwtServerJars(gwtUser: GwtUser, jars: readonly string[], api: ServletApi): string[] {
  const forServers = jars.filter((jar) => /^gwt-servlet(?!-deps)/.test(basename(jar)));
  const chosen =
    forServers.find((jar) => basename(jar).includes("jakarta") === (api === "jakarta")) ??
    jars.find((jar) => jar === resolve(gwtUser.location));
  return [chosen ?? [], jars.filter((jar) => basename(jar).startsWith("gwt-servlet-deps"))].flat();
}

/** The sources that must be compiled into a server with these jars, for GWT's servlets to start. */
export function supplementsTo(libraries: readonly string[], gwtUser: GwtUser | null): string[] {
  const isOnGwtUser = gwtUser !== null && libraries.includes(resolve(gwtUser.location));
  return isOnGwtUser ? [installedPath("server/bridge/GWTBridge.java")] : [];
}

/** Each of GWT's servlets is built for one API, so code that names it has chosen that. */
export function apisOfGwtServletsIn(text: string): ServletApi[] {
  return Array.from(text.matchAll(GWT_SERVLET), ([, jakarta]) => (jakarta === undefined ? "javax" : "jakarta"));
}

/** What to add to javac's output, if that misses GWT's servlets for `jakarta`. */
export function explainMissingGwtServlets(output: readonly string[]): string[] {
  return output.some((line) => /package com\.google\.(?:gwt|web)\.[\w.]*\.jakarta(?: does not exist|\s*$)/.test(line))
    ? ["GWT's servlets for jakarta.servlet are in gwt-servlet-jakarta.jar; put that on the classpath"]
    : [];
}
