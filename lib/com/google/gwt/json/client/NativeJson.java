package com.google.gwt.json.client;

import com.google.gwt.core.client.JavaScriptObject;
import com.google.gwt.user.client.impl.NativeList;

/** The browser's own JSON, and the way from its values to ours. */
final class NativeJson {
  private NativeJson() {}

  /** Null if the text is not strictly JSON. */
  static native JSONValue parse(String text) /*-{
    var holder;
    try {
      holder = [JSON.parse(text)];
    } catch (notStrict) {
      return null;
    }
    return @NativeJson::member(*)(holder, "0");
  }-*/;

  /** Null for what JSON cannot hold: undefined and functions. */
  static native JSONValue member(JavaScriptObject holder, String name) /*-{
    var value = holder[name];
    if (value instanceof String || value instanceof Number || value instanceof Boolean) {
      value = value.valueOf();
    }
    switch (typeof value) {
      case "string":
        return @JSONString::new(Ljava/lang/String;)(value);
      case "number":
        return @JSONNumber::new(D)(value);
      case "boolean":
        return @JSONBoolean::getInstance(Z)(value);
      case "object":
        return value === null ? @JSONNull::getInstance()() : @NativeJson::container(*)(value, Array.isArray(value));
      default:
        return null;
    }
  }-*/;

  private static JSONValue container(JavaScriptObject source, boolean isArray) {
    return isArray ? new JSONArray(source) : new JSONObject(source);
  }

  static native int length(JavaScriptObject array) /*-{
    return array.length;
  }-*/;

  static native NativeList<String> names(JavaScriptObject object) /*-{
    return Object.keys(object);
  }-*/;

  /** Hexadecimal digits are in upper case, as GWT wrote them. */
  static native String write(String text) /*-{
    var quoted = JSON.stringify(text);
    return quoted.replace(/\\(?:u(....)|.)/g, (all, hex) => hex ? all.slice(0, 2) + hex.toUpperCase() : all);
  }-*/;

  static native String write(double number) /*-{
    return JSON.stringify(number);
  }-*/;

  /** Reads a numeral as JavaScript does; NaN if it is none. */
  static native double number(String numeral) /*-{
    return Number(numeral);
  }-*/;
}
