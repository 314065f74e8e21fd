package com.google.gwt.user.server.rpc.impl;

import com.google.gwt.user.client.rpc.SerializationException;
import com.google.gwt.user.client.rpc.impl.Codec;
import com.google.gwt.user.client.rpc.impl.GraphWriter;
import com.google.gwt.user.server.rpc.SerializationPolicy;
import java.util.HashMap;
import java.util.Map;

/** Writes a reply. */
public final class ServerWriter extends GraphWriter {
  private final SerializationPolicy policy;
  private final Map<Class<?>, Codec> codecs = new HashMap<>();

  public ServerWriter(SerializationPolicy policy) {
    super("'");
    this.policy = policy;
  }

  @Override
  protected Codec begin(Object value) throws SerializationException {
    Class<?> type = value instanceof Enum ? ((Enum<?>) value).getDeclaringClass() : value.getClass();
    WireType wire = WireType.of(type);
    Codec codec = codecs.get(type);
    if (codec == null) {
      policy.validateSerialize(type);
      codec = wire.codec(policy, false);
      codecs.put(type, codec);
    }
    writeString(wire.signature());
    return codec;
  }

  void writeAs(Class<?> declared, Object value) throws SerializationException {
    if (declared == String.class) {
      writeString((String) value);
    } else if (!declared.isPrimitive()) {
      writeObject(value);
    } else if (declared == long.class) {
      writeLong((Long) value);
    } else if (declared == double.class || declared == float.class) {
      writeDouble(((Number) value).doubleValue());
    } else if (declared == boolean.class) {
      writeBoolean((Boolean) value);
    } else if (declared != void.class) {
      writeInt(declared == char.class ? (Character) value : ((Number) value).intValue());
    }
  }

  public String reply(String mark, Class<?> declared, Object value) throws SerializationException {
    writeAs(declared, value);
    StringBuilder text = new StringBuilder(mark).append('[');
    for (int i = tokens.size() - 1; i >= 0; i--) {
      text.append(tokens.get(i)).append(',');
    }
    text.append('[');
    for (int i = 0; i < strings.size(); i++) {
      appendString(text.append(i == 0 ? "" : ","), strings.get(i));
    }
    return text.append("],0,").append(VERSION).append(']').toString();
  }

  /** What could be markup, end a line of script, or be lost in UTF-8 is escaped. */
  private static void appendString(StringBuilder text, String string) {
    text.append('"');
    for (int i = 0; i < string.length(); i++) {
      char unit = string.charAt(i);
      if (unit == '"' || unit == '\\') {
        text.append('\\').append(unit);
      } else if (unit < ' ' || unit == '<' || unit == 0x2028 || unit == 0x2029 || unit >= 0xd800) {
        appendEscape(text, unit);
      } else {
        text.append(unit);
      }
    }
    text.append('"');
  }
}
