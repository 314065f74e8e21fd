package com.google.gwt.user.client.impl;

import com.google.gwt.core.client.JavaScriptObject;
import com.google.gwt.user.client.Command;
import com.google.gwt.user.client.Element;
import com.google.gwt.user.client.EventListener;

/**
 * Extends what open popups do with the page's events to its frames, whose events never reach the page's window.
 *
 * <p>A frame behind a modal popup lets the mouse through to the page, where the popup's preview stops it. It is not made
 * inert if it is the page's own, since a dialog may format the rich text behind it. A press in a frame of another origin
 * shows only as the window's loss of the focus; if some frame has the focus already, that one lets the mouse through too.
 */
public final class FrameGuard {
  /** The open popups, the newest last. */
  private static NativeList<JavaScriptObject> popups = NativeList.create();
  /** Undoes all that has been done to frames. Null when nothing has. */
  private static JavaScriptObject undo;

  private FrameGuard() {}

  /**
   * {@code onPressOutside} is null for a popup that stays open. {@code onKeyInside} is given the keys that go down in rich
   * text inside the popup. Both are called only while it is the newest.
   */
  public static native void add(Element popup, boolean isModal, Command onPressOutside, EventListener onKeyInside) /*-{
    @FrameGuard::popups.push({
      element: popup,
      isModal: isModal,
      dismiss: onPressOutside && $entry(() => onPressOutside.@com.google.gwt.user.client.Command::execute()()),
      followKey: $entry((event) => onKeyInside.@com.google.gwt.user.client.EventListener::onBrowserEvent(*)(event))
    });
    @FrameGuard::renew()();
  }-*/;

  public static native void remove(Element popup) /*-{
    @FrameGuard::popups = @FrameGuard::popups.filter((open) => open.element != popup);
    @FrameGuard::renew()();
  }-*/;

  private static native void renew() /*-{
    @FrameGuard::undo?.abort();
    @FrameGuard::undo = null;
    if (@FrameGuard::popups.length == 0) {
      return;
    }
    var signal = (@FrameGuard::undo = new $wnd.AbortController()).signal;
    var observer = new $wnd.MutationObserver(function (changes) {
      var holdsFrame = (node) => node.matches?.("iframe, object, embed") || node.querySelector?.("iframe, object, embed");
      if (changes.some((change) => [...change.addedNodes].some(holdsFrame))) @FrameGuard::renew()();
    });
    observer.observe($doc, {childList: true, subtree: true});
    signal.addEventListener("abort", () => observer.disconnect());
    @FrameGuard::guard(*)($wnd, null, signal);
  }-*/;

  /** Guards the frames in a window. {@code holder} is the page's frame that leads to it, or null for the page's own. */
  private static native void guard(JavaScriptObject view, Element holder, JavaScriptObject signal) /*-{
    var popups = @FrameGuard::popups;
    var newest = popups[popups.length - 1];
    var modal = popups.map((popup) => popup.isModal).lastIndexOf(true);
    var isBlocked = (frame) => modal >= 0 && !popups.slice(modal).some((popup) => popup.element.contains(frame));
    var dismisses = (frame) => newest.dismiss && !newest.element.contains(frame);
    var listen = (target, name, listener) => target.addEventListener(name, listener, {capture: true, signal: signal});
    var change = function (target, key, value) {
      var old = target[key];
      target[key] = value;
      signal.addEventListener("abort", () => target[key] = old);
    };
    var page = view.document;

    listen(page, "load", (event) => event.target.contentWindow && @FrameGuard::renew()());
    listen(view, "focus", (event) => event.target == view && @FrameGuard::renew()());
    listen(view, "blur", (event) => event.target == view && $wnd.setTimeout(function () {
      var active = page.activeElement;
      if (signal.aborted) return;
      if (active?.matches("iframe, object, embed") && !active.contentDocument && dismisses(holder || active)) newest.dismiss();
      else @FrameGuard::renew()();
    }));
    if (holder) {
      listen(view, "mousedown", () => dismisses(holder) && newest.dismiss());
      ["keydown", "keypress", "keyup"].forEach((name) => listen(view, name, function (event) {
        if (isBlocked(holder)) {
          event.preventDefault();
          event.stopImmediatePropagation();
        } else if (name == "keydown" && event.target == page.body && page.body.isContentEditable && newest.element.contains(holder)) {
          newest.followKey(event);
        }
      }));
    }
    page.querySelectorAll("iframe, frame, object, embed").forEach(function (frame) {
      var top = holder || frame;
      var isOwn = !!frame.contentDocument;
      var isUnseen = !isOwn && dismisses(top) && (!page.hasFocus() || page.activeElement?.matches("iframe, object, embed"));
      if (isBlocked(top) || isUnseen) change(frame.style, "pointerEvents", "none");
      if (isBlocked(top) && !isOwn) change(frame, "inert", true);
      if (isOwn) @FrameGuard::guard(*)(frame.contentWindow, top, signal);
    });
  }-*/;
}
