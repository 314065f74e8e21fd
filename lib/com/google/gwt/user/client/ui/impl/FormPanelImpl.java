package com.google.gwt.user.client.ui.impl;

import com.google.gwt.user.client.Element;

/**
 * Sends a form, and reads the answer from a hidden frame. A module may replace it. A field named "action" or "submit"
 * hides the form's own member, so this goes through the prototype.
 */
public class FormPanelImpl {
  /** Null while the frame has no document that the page may read. */
  public native String getContents(Element frame) /*-{
    return frame?.contentDocument?.body?.innerHTML;
  }-*/;

  public native String getEncoding(Element form) /*-{
    return Reflect.get($wnd.HTMLFormElement.prototype, "enctype", form);
  }-*/;

  public native void setEncoding(Element form, String type) /*-{
    $wnd.Element.prototype.setAttribute.call(form, "enctype", type);
  }-*/;

  /** {@code frame} is null when the answer goes elsewhere. The host then hears only of the submission. */
  public native void hookEvents(Element frame, Element form, FormPanelImplHost host) /*-{
    var hooks = form.__hooks = new $wnd.AbortController();
    $wnd.EventTarget.prototype.addEventListener.call(form, "submit", $entry(function (event) {
      // A handler that throws must not let the form go unchecked.
      var isAllowed = false;
      try {
        isAllowed = host.@com.google.gwt.user.client.ui.impl.FormPanelImplHost::onFormSubmit()();
      } finally {
        if (!isAllowed) event.preventDefault();
        else if (frame) frame.__awaitsAnswer = true;
      }
    }), {signal: hooks.signal});
    frame?.addEventListener("load", $entry(function () {
      if (frame.__awaitsAnswer && frame.contentDocument?.URL != "about:blank") {
        host.@com.google.gwt.user.client.ui.impl.FormPanelImplHost::onFrameLoad()();
      }
    }), {signal: hooks.signal});
  }-*/;

  public native void unhookEvents(Element frame, Element form) /*-{
    form.__hooks?.abort();
  }-*/;

  public native void submit(Element form, Element frame) /*-{
    if (frame) frame.__awaitsAnswer = true;
    $wnd.HTMLFormElement.prototype.submit.call(form);
  }-*/;
}
