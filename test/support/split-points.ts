/** Programs with split points, in the optimizer's form. */
import type { Program } from "../../src/analysis/program.ts";
import { programOf } from "./ir.ts";

/** The members can extend `Later`, give it to `GWT.runAsync` as `load`, and call `say` for an effect. */
export function splitProgramOf(members: string, splitsCode = true): Program {
  const shared = `static native void say(Object value) /*-{ console.log(value); }-*/;
    abstract static class Later implements com.google.gwt.core.client.RunAsyncCallback {
      public void onFailure(Throwable reason) {} }`;
  return programOf(`${shared} ${members.replaceAll("load(", "com.google.gwt.core.client.GWT.runAsync(")}`, {
    splitsCode,
  });
}
