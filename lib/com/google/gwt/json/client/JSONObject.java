package com.google.gwt.json.client;

import com.google.gwt.core.client.JavaScriptObject;
import com.google.gwt.user.client.impl.NativeList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Values by name. */
public class JSONObject extends JSONValue {
  private JavaScriptObject unread;
  private final Map<String, JSONValue> members = new LinkedHashMap<>();

  public JSONObject() {}

  /** Takes the properties of a JavaScript object when they are first needed, and never changes it. */
  public JSONObject(JavaScriptObject source) {
    unread = source;
  }

  public int size() {
    return members().size();
  }

  public boolean containsKey(String name) {
    return get(name) != null;
  }

  /** Null if there is none of that name. */
  public JSONValue get(String name) {
    return members().get(name);
  }

  /** Returns the former value. */
  public JSONValue put(String name, JSONValue value) {
    return members().put(Objects.requireNonNull(name), value);
  }

  /** A copy of the names. */
  public Set<String> keySet() {
    return new LinkedHashSet<>(members().keySet());
  }

  @Override
  public String toString() {
    String text = "";
    for (String name : members().keySet()) {
      text += (text.isEmpty() ? "" : ", ") + NativeJson.write(name) + ":" + get(name);
    }
    return "{" + text + "}";
  }

  private Map<String, JSONValue> members() {
    if (unread != null) {
      NativeList<String> names = NativeJson.names(unread);
      for (int i = 0; i < names.size(); i++) {
        members.put(names.get(i), NativeJson.member(unread, names.get(i)));
      }
      unread = null;
    }
    return members;
  }
}
