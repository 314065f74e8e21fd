package com.google.gwt.http.client;

import com.google.gwt.core.client.JavaScriptException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** Describes an HTTP request, and sends it any number of times. No text that it is given may be null or blank. */
public class RequestBuilder {
  /** An HTTP method. */
  public static final class Method {
    private final String verb;

    private Method(String verb) {
      this.verb = verb;
    }

    @Override
    public String toString() {
      return verb;
    }
  }

  public static final Method POST = new Method("POST");
  public static final Method GET = new Method("GET");

  private final Map<String, String> fields = new LinkedHashMap<>();
  private final String verb;
  private final String address;
  private String login;
  private String secret;
  private int patience;

  public RequestBuilder(Method method, String url) {
    this(Objects.requireNonNull(method).verb, url);
  }

  /** Lets a subclass use another method, such as PUT. */
  protected RequestBuilder(String method, String url) {
    verb = filled("method", method);
    address = filled("URL", url);
  }

  /** Replaces an earlier value. A request without any header is sent as plain text in UTF-8. */
  public void setHeader(String name, String value) {
    fields.put(filled("header name", name), filled("header value", value));
  }

  public void setUser(String name) {
    login = filled("user", name);
  }

  public void setPassword(String text) {
    secret = filled("password", text);
  }

  /** 0, the default, waits for ever. */
  public void setTimeoutMillis(int millis) {
    if (millis < 0) {
      throw new IllegalArgumentException("The timeout is negative");
    }
    patience = millis;
  }

  /** The body may be null. The callback is called later, never before this returns. */
  public Request sendRequest(String body, RequestCallback callback) throws RequestException {
    Objects.requireNonNull(callback);
    if (secret != null && login == null) {
      throw new IllegalStateException("A password needs a user");
    }
    Transport transport = Transport.create();
    try {
      transport.open(verb, address, login, secret);
    } catch (JavaScriptException refusal) {
      RequestException refused = new RequestPermissionException(address);
      refused.initCause(refusal);
      throw refused;
    }
    try {
      if (fields.isEmpty()) {
        transport.setHeader("Content-Type", "text/plain; charset=utf-8");
      }
      fields.forEach(transport::setHeader);
      return new Request(transport, body, patience, callback);
    } catch (JavaScriptException refusal) {
      throw new RequestException(refusal.getDescription(), refusal);
    }
  }

  static String filled(String what, String text) {
    if (Objects.requireNonNull(text, what).trim().isEmpty()) {
      throw new IllegalArgumentException("The " + what + " is blank");
    }
    return text;
  }
}
