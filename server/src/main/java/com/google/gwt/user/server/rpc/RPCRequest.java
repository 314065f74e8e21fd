package com.google.gwt.user.server.rpc;

import java.lang.reflect.Method;

/** A call that has been read, and not yet made. */
public final class RPCRequest {
  private final Method called;
  private final Object[] arguments;
  private final SerializationPolicy policy;

  public RPCRequest(Method called, Object[] arguments, SerializationPolicy policy) {
    this.called = called;
    this.arguments = arguments;
    this.policy = policy;
  }

  public SerializationPolicy getSerializationPolicy() {
    return policy;
  }

  public Object[] getParameters() {
    return arguments;
  }

  public Method getMethod() {
    return called;
  }
}
