package com.google.gwt.user.server.rpc.impl;

import com.google.gwt.user.client.rpc.IsSerializable;
import com.google.gwt.user.client.rpc.SerializationException;
import com.google.gwt.user.server.rpc.SerializationPolicy;
import java.io.Serializable;

/** For a client whose policy file is not at hand. {@code Serializable} alone is too common to be trusted. */
public final class MarkerPolicy extends SerializationPolicy {
  private static boolean allows(Class<?> type) {
    if (type.isArray()) {
      return type.getComponentType().isPrimitive() || allows(type.getComponentType());
    }
    return type.isEnum() || IsSerializable.class.isAssignableFrom(type) || WireType.of(type).hasOwnCodec();
  }

  @Override
  public boolean shouldSerializeFields(Class<?> superclass) {
    return Serializable.class.isAssignableFrom(superclass) || allows(superclass);
  }

  @Override
  public boolean shouldDeserializeFields(Class<?> superclass) {
    return shouldSerializeFields(superclass);
  }

  @Override
  public void validateSerialize(Class<?> type) throws SerializationException {
    if (!allows(type)) {
      throw new SerializationException("Without the client's policy file, " + type.getName() + " must be IsSerializable");
    }
  }

  @Override
  public void validateDeserialize(Class<?> type) throws SerializationException {
    validateSerialize(type);
  }
}
