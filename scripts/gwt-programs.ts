/** The modules of `test/gwt2/programs`. Each leaves lines in its page, and has those of GWT's own output in a `.out` file. */
import { installedPath } from "../src/installation/installation.ts";

export const FOLDER = installedPath("test/gwt2/programs");
export const PROGRAMS = [
  "Interop",
  "Elemental",
  "Semantics",
  "Binder",
  "Styles",
  "StylesInArabic",
  "Beans",
  "Calls",
  "ShortCalls",
];
export const ELEMENTAL = [
  "com.google.jsinterop:base:1.0.1",
  ...["core", "dom", "promise"].map((part) => `com.google.elemental2:elemental2-${part}:1.2.1`),
];
