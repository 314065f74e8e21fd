package com.google.gwt.user.server.rpc.impl;

import com.google.gwt.user.client.rpc.SerializationException;
import com.google.gwt.user.client.rpc.impl.ArrayCodec;
import com.google.gwt.user.client.rpc.impl.Codec;
import com.google.gwt.user.client.rpc.impl.JreCodecs;
import com.google.gwt.user.client.rpc.impl.ValueCodec;
import com.google.gwt.user.server.rpc.SerializationPolicy;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.CRC32;

/** What the wire format says of a class: its fields, its serializer and its signature. See docs/rpc.md. */
public final class WireType {
  private static final String CLIENT = "com.google.gwt.user.client.rpc.";
  /** A signature hashes only the names of these. */
  private static final List<Class<?>> OPAQUE = Arrays.asList(Object.class, String.class, Throwable.class, Exception.class,
      Boolean.class, Character.class, Byte.class, Short.class, Integer.class, Long.class, Float.class, Double.class);
  private static final Properties JRE = new Properties();
  private static final ClassValue<WireType> ALL = new ClassValue<WireType>() {
    @Override
    protected WireType computeValue(Class<?> type) {
      return new WireType(type);
    }
  };

  static {
    try (InputStream table = JreCodecs.class.getResourceAsStream("jre-types.properties")) {
      JRE.load(table);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  final Class<?> type;
  /** The class's own, in the order in which they travel. */
  final List<Field> fields = new ArrayList<>();
  /** Each is null when the class has none. */
  final Class<?> serializer;
  final Codec jreCodec;
  private final String hashed;
  private final String signature;
  private final Map<Integer, Codec> codecs = new ConcurrentHashMap<>();

  private WireType(Class<?> type) {
    this.type = type;
    String name = nameOf(type);
    String row = JRE.getProperty(name);
    boolean isUsers = !type.isPrimitive() && !type.isArray() && !FieldsRead.isOfJdk(type);
    jreCodec = row == null ? null : jreCodec(row.split(" ")[0]);
    serializer = isUsers ? findSerializer(type) : null;
    if (isUsers) {
      Arrays.stream(type.getDeclaredFields()).filter(WireType::travels).forEach(fields::add);
      fields.sort(Comparator.comparing(Field::getName));
    }
    StringBuilder text = new StringBuilder(name);
    if (type.isArray()) {
      text.append(of(type.getComponentType()).hashed);
    } else if (row != null && !OPAQUE.contains(type)) {
      text.append(CLIENT + "core." + row.split(" ")[1] + CLIENT + "CustomFieldSerializer" + Object.class.getName());
    } else if (serializer != null) {
      text.append(of(serializer).hashed);
    } else if (type.isEnum()) {
      Arrays.stream(type.getEnumConstants()).forEach(constant -> text.append(((Enum<?>) constant).name()));
    } else if (type.getSuperclass() != null && !OPAQUE.contains(type)) {
      fields.forEach(field -> text.append(field.getName()).append(nameOf(field.getType())));
      text.append(of(type.getSuperclass()).hashed);
    }
    hashed = text.toString();
    CRC32 checksum = new CRC32();
    checksum.update(hashed.getBytes(StandardCharsets.UTF_8));
    signature = name + "/" + checksum.getValue();
  }

  public static WireType of(Class<?> type) {
    return ALL.get(type);
  }

  public static String nameOf(Class<?> type) {
    return type.isPrimitive() ? Array.newInstance(type, 0).getClass().getName().substring(1) : type.getName();
  }

  public static String nameIn(String signature) {
    int slash = signature.indexOf('/');
    return slash < 0 ? signature : signature.substring(0, slash);
  }

  /** The class is not initialized, so naming one in a request runs none of its code. */
  public static Class<?> load(String signature) throws SerializationException {
    try {
      if (signature.length() <= 500) {
        return Class.forName(nameIn(signature), false, Thread.currentThread().getContextClassLoader());
      }
    } catch (ClassNotFoundException | LinkageError unknown) {
      throw new SerializationException("The request names a class that the server lacks", unknown);
    }
    throw new SerializationException("The name of a class is too long");
  }

  public String signature() {
    return signature;
  }

  boolean hasOwnCodec() {
    return jreCodec != null || serializer != null;
  }

  /** The policy says how many superclasses have their fields carried. */
  Codec codec(SerializationPolicy policy, boolean isReading) {
    List<WireType> levels = new ArrayList<>(Collections.singletonList(this));
    for (Class<?> above = type.getSuperclass(); !levels.get(levels.size() - 1).hasOwnCodec(); above = above.getSuperclass()) {
      if (above == null || !(isReading ? policy.shouldDeserializeFields(above) : policy.shouldSerializeFields(above))) {
        break;
      }
      levels.add(of(above));
    }
    return codecs.computeIfAbsent(levels.size(), count -> newCodec(levels));
  }

  private Codec newCodec(List<WireType> levels) {
    Class<?> component = type.getComponentType();
    if (component == null) {
      return jreCodec != null ? jreCodec : type.isEnum() ? ValueCodec.ofEnum((Enum<?>[]) type.getEnumConstants()) : new ClassCodec(levels);
    }
    if (!component.isPrimitive() && component != String.class) {
      return new ArrayCodec(length -> (Object[]) Array.newInstance(component, length));
    }
    String kind = component.getSimpleName();
    return jreCodec("for" + Character.toUpperCase(kind.charAt(0)) + kind.substring(1) + "Array");
  }

  private static boolean travels(Field field) {
    return (field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT | Modifier.FINAL)) == 0
        && Arrays.stream(field.getAnnotations()).noneMatch(note -> note.annotationType().getSimpleName().equals("GwtTransient"));
  }

  private static Class<?> findSerializer(Class<?> type) {
    try {
      return Class.forName(type.getName() + "_CustomFieldSerializer", false, type.getClassLoader());
    } catch (ClassNotFoundException none) {
      return null;
    }
  }

  private static Codec jreCodec(String method) {
    try {
      return (Codec) JreCodecs.class.getMethod(method).invoke(null);
    } catch (ReflectiveOperationException failure) {
      throw new IllegalStateException(failure);
    }
  }
}
