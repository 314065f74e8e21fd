package com.google.gwt.user.server.rpc.impl;

import com.google.gwt.user.client.rpc.SerializationException;
import com.google.gwt.user.client.rpc.impl.Codec;
import com.google.gwt.user.client.rpc.impl.Frame;
import com.google.gwt.user.client.rpc.impl.GraphReader;
import com.google.gwt.user.client.rpc.impl.GraphWriter;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Carries an ordinary class by reflection: its fields, those of its superclasses, and a custom serializer's part. */
final class ClassCodec extends Codec {
  private final WireType own;
  private final WireType top;
  private final List<Field> fields = new ArrayList<>();
  /** Where in {@link #fields} those that hold objects are; step {@code n} ends at number {@code n}. */
  private final List<Integer> pauses = new ArrayList<>();
  private final Map<String, Method> custom = new HashMap<>();
  private final boolean hasMessage;
  private volatile Constructor<?> constructor;

  ClassCodec(List<WireType> levels) {
    own = levels.get(0);
    top = levels.get(levels.size() - 1);
    hasMessage = levels.stream().anyMatch(level -> level.type == Throwable.class);
    levels.stream().filter(level -> !level.hasOwnCodec()).forEach(level -> fields.addAll(level.fields));
    for (int i = 0; i < fields.size(); i++) {
      fields.get(i).setAccessible(true);
      if (!fields.get(i).getType().isPrimitive() && fields.get(i).getType() != String.class) {
        pauses.add(i);
      }
    }
    for (Method method : top.serializer == null ? new Method[0] : top.serializer.getDeclaredMethods()) {
      if (Modifier.isStatic(method.getModifiers())) {
        method.setAccessible(true);
        custom.put(method.getName(), method);
      }
    }
  }

  /** Null past the last one. */
  Field objectField(int number) {
    return number < pauses.size() ? fields.get(pauses.get(number)) : null;
  }

  private int start(int step) {
    return step == 0 ? 0 : pauses.get(step - 1) + 1;
  }

  private int end(int step) {
    return step < pauses.size() ? pauses.get(step) : fields.size();
  }

  @Override
  public Object create(GraphReader in, Frame frame) throws SerializationException {
    try {
      if (own == top && custom.containsKey("instantiate")) {
        return custom.get("instantiate").invoke(null, in);
      }
      if (constructor == null) {
        Constructor<?> found = own.type.getDeclaredConstructor();
        found.setAccessible(true);
        constructor = found;
      }
      return constructor.newInstance();
    } catch (ReflectiveOperationException failure) {
      throw failed("made", failure);
    }
  }

  @Override
  public Object write(GraphWriter out, Frame frame) throws SerializationException {
    try {
      for (Field field : fields.subList(start(frame.step), end(frame.step))) {
        ((ServerWriter) out).writeAs(field.getType(), field.get(frame.value));
      }
      if (frame.step < pauses.size()) {
        return objectField(frame.step).get(frame.value);
      }
      if (hasMessage) {
        out.writeString(Messages.get((Throwable) frame.value));
      } else if (top.serializer != null) {
        custom.get("serialize").invoke(null, out, frame.value);
      } else if (top.jreCodec != null) {
        out.writeInherited(top.jreCodec, frame.value);
      }
      return END;
    } catch (ReflectiveOperationException failure) {
      throw failed("written", failure);
    }
  }

  @Override
  public boolean read(GraphReader in, Frame frame, Object received) throws SerializationException {
    try {
      if (frame.step > 0) {
        objectField(frame.step - 1).set(frame.value, received);
      }
      for (Field field : fields.subList(start(frame.step), end(frame.step))) {
        field.set(frame.value, ((ServerReader) in).readPlain(field.getType()));
      }
      if (frame.step < pauses.size()) {
        return true;
      }
      if (hasMessage) {
        Messages.set((Throwable) frame.value, in.readString());
      } else if (top.serializer != null) {
        custom.get("deserialize").invoke(null, in, frame.value);
      } else if (top.jreCodec != null) {
        in.readInherited(top.jreCodec, frame);
      }
      return false;
    } catch (ReflectiveOperationException failure) {
      throw failed("read", failure);
    }
  }

  private SerializationException failed(String how, ReflectiveOperationException failure) {
    return new SerializationException("A " + own.type.getName() + " cannot be " + how, failure);
  }
}
