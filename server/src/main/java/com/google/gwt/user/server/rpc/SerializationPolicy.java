package com.google.gwt.user.server.rpc;

import com.google.gwt.user.client.rpc.SerializationException;

/** Says which classes may travel. Serializing is towards the client, and deserializing from it. */
public abstract class SerializationPolicy {
  public abstract void validateSerialize(Class<?> type) throws SerializationException;

  public abstract void validateDeserialize(Class<?> type) throws SerializationException;

  /** Asked of the superclasses of a class that travels. */
  public abstract boolean shouldSerializeFields(Class<?> superclass);

  public abstract boolean shouldDeserializeFields(Class<?> superclass);
}
