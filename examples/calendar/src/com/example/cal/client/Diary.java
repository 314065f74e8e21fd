package com.example.cal.client;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Date;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.ObjDoubleConsumer;

/** The appointments. They are kept in the browser's storage, which all tabs share, or else until the page is left. */
class Diary {
  private static final String KEY = "com.example.cal.appointments";

  /** What could not be stored, or null. */
  private String unsaved;

  /** {@code onChange} is called when another tab has changed them. */
  Diary(Runnable onChange) {
    listen(onChange);
  }

  /** The earliest first. What is damaged is left out. */
  List<Appointment> appointments() {
    List<Appointment> found = new ArrayList<>();
    String json = unsaved != null ? unsaved : read();
    parse(json, (subject, start) -> found.add(new Appointment(subject, new Date((long) start))));
    found.sort(Comparator.comparing(Appointment::start));
    return found;
  }

  /** Either may be null. False if the change will not outlast the page. */
  boolean replace(Appointment old, Appointment edited) {
    List<Appointment> all = appointments();
    all.remove(old);
    if (edited != null) {
      all.add(edited);
    }
    StringJoiner json = new StringJoiner(",", "[", "]");
    all.forEach(each -> json.add(toJson(each.subject(), each.start().getTime())));
    unsaved = write(json.toString()) ? null : json.toString();
    return unsaved == null;
  }

  private static native String toJson(String subject, double start) /*-{
    return JSON.stringify({subject: subject, start: start});
  }-*/;

  private static native void parse(String json, ObjDoubleConsumer<String> take) /*-{
    var entries = [];
    try {
      entries = Array.from(JSON.parse(json));
    } catch (damaged) {
      // There is nothing to show, and the next change replaces it.
    }
    entries
      .filter((entry) => typeof entry?.subject == "string" && Number.isFinite(entry.start))
      .forEach((entry) => take.@java.util.function.ObjDoubleConsumer::accept(*)(entry.subject, entry.start));
  }-*/;

  private static native String read() /*-{
    try {
      return $wnd.localStorage.getItem(@Diary::KEY) || "[]";
    } catch (forbidden) {
      return "[]";
    }
  }-*/;

  private static native boolean write(String text) /*-{
    try {
      $wnd.localStorage.setItem(@Diary::KEY, text);
      return true;
    } catch (forbiddenOrFull) {
      return false;
    }
  }-*/;

  private static native void listen(Runnable onChange) /*-{
    $wnd.addEventListener("storage", $entry(() => onChange.@java.lang.Runnable::run()()));
  }-*/;
}
