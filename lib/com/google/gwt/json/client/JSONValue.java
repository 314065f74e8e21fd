package com.google.gwt.json.client;

/** A value of JSON. Each {@code is} method returns the value as that kind, or null if it is of another. */
public abstract class JSONValue {
  public JSONObject isObject() {
    return this instanceof JSONObject object ? object : null;
  }

  public JSONArray isArray() {
    return this instanceof JSONArray array ? array : null;
  }

  public JSONString isString() {
    return this instanceof JSONString string ? string : null;
  }

  public JSONNumber isNumber() {
    return this instanceof JSONNumber number ? number : null;
  }

  public JSONBoolean isBoolean() {
    return this instanceof JSONBoolean truth ? truth : null;
  }

  public JSONNull isNull() {
    return this instanceof JSONNull nothing ? nothing : null;
  }

  /** The value as JSON text. */
  @Override
  public abstract String toString() throws JSONException;
}
