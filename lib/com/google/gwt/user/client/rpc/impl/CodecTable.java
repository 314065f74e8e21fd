package com.google.gwt.user.client.rpc.impl;

import com.google.gwt.user.client.rpc.SerializationException;
import java.util.HashMap;
import java.util.Map;

/** The classes that one service can carry. */
public final class CodecTable {
  private final Map<String, Codec> codecs = new HashMap<>();
  private final Map<Class<?>, String> signatures = new HashMap<>();

  /** {@code type} is null for a class that has no public name. */
  public void add(Class<?> type, String signature, Codec codec) {
    signatures.put(type, signature);
    codecs.put(signature, codec);
  }

  String signatureOf(Object value) throws SerializationException {
    String known = signatures.get(value instanceof Enum ? ((Enum<?>) value).getDeclaringClass() : value.getClass());
    if (known != null) {
      return known;
    }
    for (Map.Entry<String, Codec> entry : codecs.entrySet()) {
      if (entry.getValue().covers(value)) {
        return entry.getKey();
      }
    }
    throw new SerializationException("The service cannot carry a " + value.getClass().getName());
  }

  Codec codecOf(String signature) throws SerializationException {
    Codec codec = codecs.get(signature);
    if (codec == null) {
      throw new SerializationException("This client does not know the type " + signature);
    }
    return codec;
  }
}
