package com.google.gwt.user.server.rpc.impl;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The fields with objects that a class's hash and comparisons can read, by its class files (JVMS 4). A bean that is
 * hashed by its id may lead to a graph of any size, so the cost of a key cannot be told from all its fields.
 */
final class FieldsRead {
  private static final String ANY = "*";
  private static final int GETFIELD = 0xb4;
  private static final int INVOKEVIRTUAL = 0xb6;
  private static final int INVOKEINTERFACE = 0xb9;
  /** The bytes of a constant, by its tag. */
  private static final int[] CONSTANT_SIZES = {0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2};
  private static final ClassValue<FieldsRead> ALL = new ClassValue<FieldsRead>() {
    @Override
    protected FieldsRead computeValue(Class<?> type) {
      return new FieldsRead(type);
    }
  };

  final List<Field> all = new ArrayList<>();
  final List<Field> byHashCode;
  final List<Field> byEquals;
  final List<Field> byCompareTo;
  /** For the name of each method, the names of the class's own fields and methods that it uses. Those end in "(". */
  private final Map<String, Set<String>> uses = new HashMap<>();
  /** False when a class file cannot be had, or leaves the work to the JVM, as that of a record does. */
  private boolean isKnown = true;

  private FieldsRead(Class<?> type) {
    List<Class<?>> levels = new ArrayList<>();
    Set<String> owners = new HashSet<>();
    for (Class<?> level = type; level != null && !isOfJdk(level); level = level.getSuperclass()) {
      levels.add(level);
      owners.add(level.getName().replace('.', '/'));
      isKnown &= level.getSuperclass() == null || !level.getSuperclass().getName().equals("java.lang.Record");
    }
    for (Class<?> level : levels) {
      for (Field field : level.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers()) && !field.getType().isPrimitive()) {
          field.setAccessible(true);
          all.add(field);
        }
      }
      try (InputStream file = level.getResourceAsStream("/" + level.getName().replace('.', '/') + ".class")) {
        isKnown &= file != null;
        if (file != null) {
          readClass(new DataInputStream(file), owners);
        }
      } catch (IOException | RuntimeException unreadable) {
        isKnown = false;
      }
    }
    byHashCode = readBy("hashCode(");
    // A table compares colliding keys in both ways, and the equality of sets looks up each key.
    byEquals = readBy("hashCode(", "equals(", "compareTo(");
    byCompareTo = readBy("compareTo(");
  }

  static FieldsRead of(Class<?> type) {
    return ALL.get(type);
  }

  /** The JDK's fields are closed to reflection. */
  static boolean isOfJdk(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    // The platform's loader is the topmost above the system's, which an application may have replaced.
    ClassLoader platform = ClassLoader.getSystemClassLoader();
    while (platform.getParent() != null) {
      platform = platform.getParent();
    }
    return type.isArray() || loader == null || loader == platform;
  }

  private List<Field> readBy(String... methods) {
    Set<String> used = new HashSet<>();
    for (Deque<String> unvisited = new ArrayDeque<>(Arrays.asList(methods)); !unvisited.isEmpty(); ) {
      for (String name : uses.getOrDefault(unvisited.pop(), Collections.emptySet())) {
        if (used.add(name)) {
          unvisited.push(name);
        }
      }
    }
    List<Field> fields = new ArrayList<>(all);
    fields.removeIf(field -> isKnown && !used.contains(field.getName()) && !used.contains(ANY));
    return fields;
  }

  private void readClass(DataInputStream in, Set<String> owners) throws IOException {
    bytes(in, 8);
    int count = in.readUnsignedShort();
    int[] tags = new int[count];
    String[] texts = new String[count];
    ByteBuffer[] constants = new ByteBuffer[count];
    for (int i = 1; i < count; i += tags[i] == 5 || tags[i] == 6 ? 2 : 1) {
      tags[i] = in.readUnsignedByte();
      texts[i] = tags[i] == 1 ? in.readUTF() : null;
      constants[i] = bytes(in, CONSTANT_SIZES[tags[i]]);
    }
    String[] members = new String[count];
    for (int i = 1; i < count; i++) {
      if (tags[i] >= 9 && tags[i] <= 11) {
        String name = texts[constants[constants[i].getChar(2)].getChar(0)];
        boolean isOwn = owners.contains(texts[constants[constants[i].getChar(0)].getChar(0)]);
        String parameters = texts[constants[constants[i].getChar(2)].getChar(2)].replaceAll("\\).*", "");
        // Another class that is handed the bean, or Commons Lang's reflectionHashCode, may read every field.
        boolean takesBean = tags[i] != 9 && owners.stream().anyMatch(owner -> parameters.contains("L" + owner + ";"));
        String foreign = takesBean || name.startsWith("reflection") ? ANY : null;
        members[i] = !isOwn ? foreign : tags[i] == 9 ? name : name + "(";
      }
    }
    bytes(in, 6);
    bytes(in, 2 * in.readUnsignedShort());
    // The fields have the form of the methods, and no code.
    for (int table = 0; table < 2; table++) {
      for (int left = in.readUnsignedShort(); left > 0; left--) {
        String name = texts[bytes(in, 6).getChar(2)] + "(";
        for (int attributes = in.readUnsignedShort(); attributes > 0; attributes--) {
          boolean isCode = texts[in.readUnsignedShort()].equals("Code");
          ByteBuffer content = bytes(in, in.readInt());
          if (isCode) {
            noteUses(content, members, uses.computeIfAbsent(name, absent -> new HashSet<>()));
          }
        }
      }
    }
  }

  /** Every byte is taken for an instruction. An operand that looks like one adds a name, which errs on the safe side. */
  private static void noteUses(ByteBuffer code, String[] members, Set<String> names) {
    for (int at = 8; at + 2 < 8 + code.getInt(4); at++) {
      int opcode = code.get(at) & 0xff;
      int index = code.getChar(at + 1);
      boolean isUse = opcode == GETFIELD || (opcode >= INVOKEVIRTUAL && opcode <= INVOKEINTERFACE);
      if (isUse && index < members.length && members[index] != null) {
        names.add(members[index]);
      }
    }
  }

  private static ByteBuffer bytes(DataInputStream in, int count) throws IOException {
    byte[] bytes = new byte[count];
    in.readFully(bytes);
    return ByteBuffer.wrap(bytes);
  }
}
