package com.google.gwt.user.client.rpc.impl;

import com.google.gwt.user.client.rpc.SerializationException;

/** Writes and reads the instances of one class. It pauses at each object inside them, which the caller handles. */
public abstract class Codec {
  public static final Object END = new Object();

  /** Reads what it takes to make an instance. */
  public abstract Object create(GraphReader in, Frame frame) throws SerializationException;

  /** Writes up to the next object and gives it, or gives {@link #END}. */
  public Object write(GraphWriter out, Frame frame) throws SerializationException {
    return END;
  }

  /** Stores {@code received} after the first step, and reads up to the next object. False when none is left. */
  public boolean read(GraphReader in, Frame frame, Object received) throws SerializationException {
    return false;
  }

  /** For a codec of a class that has no public name: whether the value is of that class. */
  public boolean covers(Object value) {
    return false;
  }
}
