package com.google.gwt.json.client;

import com.google.gwt.core.client.JavaScriptObject;
import java.util.ArrayList;
import java.util.List;

/** Values by index. */
public class JSONArray extends JSONValue {
  private JavaScriptObject unread;
  private final List<JSONValue> elements = new ArrayList<>();
  /** As in JavaScript, a negative index can hold a value, which is no element. Index -1 is first. */
  private final List<JSONValue> belowZero = new ArrayList<>();

  public JSONArray() {}

  /** Takes the elements of a JavaScript array when they are first needed, and never changes it. */
  public JSONArray(JavaScriptObject source) {
    unread = source;
  }

  public int size() {
    return elements().size();
  }

  /** Null where there is no value. */
  public JSONValue get(int index) throws JSONException {
    List<JSONValue> side = index < 0 ? belowZero : elements();
    int distance = index < 0 ? ~index : index;
    return distance < side.size() ? side.get(distance) : null;
  }

  /** Grows the array as far as needed, and returns the former value. */
  public JSONValue set(int index, JSONValue value) {
    List<JSONValue> side = index < 0 ? belowZero : elements();
    int distance = index < 0 ? ~index : index;
    while (side.size() <= distance) {
      side.add(null);
    }
    return side.set(distance, value);
  }

  /** A gap is written as null. */
  @Override
  public String toString() throws JSONException {
    String text = "";
    for (int i = 0; i < size(); i++) {
      text += (i == 0 ? "" : ",") + get(i);
    }
    return "[" + text + "]";
  }

  private List<JSONValue> elements() {
    if (unread != null) {
      for (int i = 0; i < NativeJson.length(unread); i++) {
        elements.add(NativeJson.member(unread, "" + i));
      }
      unread = null;
    }
    return elements;
  }
}
