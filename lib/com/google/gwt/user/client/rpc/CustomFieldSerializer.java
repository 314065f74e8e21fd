package com.google.gwt.user.client.rpc;

/** A base that later versions of GWT ask of a {@code _CustomFieldSerializer}. gwtc calls the static methods. */
public abstract class CustomFieldSerializer<T> {
  public abstract void serializeInstance(SerializationStreamWriter out, T value) throws SerializationException;

  public abstract void deserializeInstance(SerializationStreamReader in, T value) throws SerializationException;

  public T instantiateInstance(SerializationStreamReader in) throws SerializationException {
    throw new SerializationException(getClass().getName() + " makes no instances");
  }

  public boolean hasCustomInstantiateInstance() {
    return false;
  }
}
