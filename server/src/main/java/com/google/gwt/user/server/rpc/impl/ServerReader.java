package com.google.gwt.user.server.rpc.impl;

import com.google.gwt.user.client.rpc.SerializationException;
import com.google.gwt.user.client.rpc.impl.Codec;
import com.google.gwt.user.client.rpc.impl.Frame;
import com.google.gwt.user.client.rpc.impl.GraphReader;
import com.google.gwt.user.client.rpc.impl.GraphWriter;
import com.google.gwt.user.server.rpc.SerializationPolicy;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;

/** Reads a request, and trusts nothing in it. */
public final class ServerReader extends GraphReader {
  private static final Type ITEM = Collection.class.getTypeParameters()[0];
  private static final Type[] KEY_AND_VALUE = Map.class.getTypeParameters();

  private final String payload;
  private final Map<String, Class<?>> classes = new HashMap<>();
  private final Map<Class<?>, Codec> codecs = new HashMap<>();
  private final WorkMeter meter = new WorkMeter();
  private SerializationPolicy policy;
  private Declared root = Declared.ANY;
  private int at;
  private int objects;
  /** Every item takes a token, so all lengths together cannot be more than the tokens that there is room for. */
  private int unclaimed;

  public ServerReader(String payload) throws SerializationException {
    this.payload = payload;
    unclaimed = payload.length() / 2;
    if (readInt() != GraphWriter.VERSION || readInt() != 0) {
      throw new SerializationException("Only version " + GraphWriter.VERSION + " of the protocol is spoken, without flags");
    }
    int count = readLength();
    check(count <= Limits.OBJECTS, "has too many strings");
    while (strings.size() < count) {
      strings.add(unescape(nextToken()));
    }
  }

  private static void check(boolean holds, String fault) throws SerializationException {
    if (!holds) {
      throw new SerializationException("The request " + fault);
    }
  }

  private static String unescape(String token) throws SerializationException {
    if (token.indexOf('\\') < 0) {
      return token;
    }
    StringBuilder text = new StringBuilder(token.length());
    for (int i = 0; i < token.length(); i++) {
      char unit = token.charAt(i);
      if (unit == '\\' && token.charAt(++i) == 'u') {
        unit = (char) Integer.parseInt(token.substring(i + 1, i + 5), 16);
        i += 4;
      } else if (unit == '\\') {
        int known = "0!\\".indexOf(token.charAt(i));
        check(known >= 0, "has an unknown escape");
        unit = "\0|\\".charAt(known);
      }
      text.append(unit);
    }
    return text.toString();
  }

  public Object[] readArguments(Method method, Class<?> service, SerializationPolicy policy) throws SerializationException {
    this.policy = policy;
    Declared owner = Declared.ANY.narrow(service);
    Type[] types = method.getGenericParameterTypes();
    Object[] arguments = new Object[types.length];
    for (int i = 0; i < types.length; i++) {
      root = owner.member(types[i]);
      Class<?> erased = method.getParameterTypes()[i];
      arguments[i] = erased.isPrimitive() || erased == String.class ? readPlain(erased) : readObject();
    }
    return arguments;
  }

  Object readPlain(Class<?> type) throws SerializationException {
    switch (type.getName()) {
      case "int": return readInt();
      case "long": return readLong();
      case "double": return readDouble();
      case "float": return readFloat();
      case "boolean": return readBoolean();
      case "char": return readChar();
      case "short": return readShort();
      case "byte": return readByte();
      default: return readString();
    }
  }

  @Override
  protected Frame begin(String signature, Frame holder) throws SerializationException {
    Class<?> type = classes.get(signature);
    if (type == null) {
      type = WireType.load(signature);
      policy.validateDeserialize(type);
    }
    Declared expected = expectedIn(holder, type);
    if (classes.put(signature, type) == null) {
      check(WireType.of(type).signature().equals(signature), "has another version of " + type.getName());
      codecs.put(type, WireType.of(type).codec(policy, true));
    }
    Frame frame = new Frame(codecs.get(type), null);
    frame.declared = expected.narrow(type);
    frame.depth = holder == null ? 0 : holder.depth + 1;
    check(frame.depth <= Limits.DEPTH, "nests too deeply");
    check(++objects <= Limits.OBJECTS, "has too many objects");
    return frame;
  }

  @Override
  protected Object reuse(Object value, Frame holder) throws SerializationException {
    expectedIn(holder, value.getClass());
    return value;
  }

  /** What a custom serializer reads has no declared type; the policy still holds. */
  private Declared expectedIn(Frame holder, Class<?> actual) throws SerializationException {
    Declared expected = root;
    root = Declared.ANY;
    if (holder != null) {
      Declared whole = (Declared) holder.declared;
      if (holder.codec instanceof ClassCodec) {
        expected = whole.member(((ClassCodec) holder.codec).objectField(holder.step - 1).getGenericType());
      } else if (whole.raw.isArray()) {
        expected = whole.component();
      } else {
        expected = whole.member(Map.class.isAssignableFrom(whole.raw) ? KEY_AND_VALUE[(holder.step + 1) % 2] : ITEM);
      }
    }
    if (!expected.raw.isAssignableFrom(actual)) {
      throw new SerializationException("A " + actual.getName() + " was sent for a " + expected.raw.getName());
    }
    return expected;
  }

  @Override
  protected void weighKey(Object container, Object key, boolean isFirst) throws SerializationException {
    meter.weighKey(container, key, isFirst);
  }

  @Override
  public String readDigits() throws SerializationException {
    String digits = readString();
    check(digits.length() <= Limits.DIGITS, "has a number that is too long");
    meter.spend(digits.length());
    return digits;
  }

  @Override
  public int readLength() throws SerializationException {
    int length = readInt();
    check(length >= 0 && length <= unclaimed, "claims more items than it holds");
    unclaimed -= length;
    return length;
  }

  @Override
  protected String nextToken() throws SerializationException {
    int end = payload.indexOf('|', at);
    check(end >= 0, "is cut short");
    String token = payload.substring(at, end);
    at = end + 1;
    return token;
  }

  @Override
  public int readInt() throws SerializationException {
    return Integer.parseInt(nextToken());
  }

  @Override
  public double readDouble() throws SerializationException {
    return Double.parseDouble(nextToken());
  }
}
