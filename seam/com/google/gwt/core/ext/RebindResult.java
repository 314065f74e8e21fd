package com.google.gwt.core.ext;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;

/** The answer of an {@link IncrementalGenerator}. */
public class RebindResult {
  private final RebindMode mode;
  private final String answer;
  private final Map<String, Serializable> data = new HashMap<>();

  public RebindResult(RebindMode mode, String answer) {
    this.mode = mode;
    this.answer = answer;
  }

  public String getResultTypeName() {
    return answer;
  }

  public RebindMode getRebindMode() {
    return mode;
  }

  public void putClientData(String key, Serializable value) {
    data.put(key, value);
  }

  public Map<String, Serializable> getClientDataMap() {
    return data;
  }
}
