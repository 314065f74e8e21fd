package com.google.gwt.user.client.rpc.impl;

import com.google.gwt.user.client.rpc.SerializationException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.Time;
import java.sql.Timestamp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Date;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.Vector;

/** The codecs that jre-types.properties names. Each has a method, so that a client pays only for those it uses. */
@SuppressWarnings("unchecked")
public final class JreCodecs {
  private JreCodecs() {}

  public static Codec forBoolean() {
    return new ValueCodec<Boolean>(GraphReader::readBoolean, GraphWriter::writeBoolean);
  }

  public static Codec forByte() {
    return new ValueCodec<Byte>(GraphReader::readByte, GraphWriter::writeByte);
  }

  public static Codec forCharacter() {
    return new ValueCodec<Character>(GraphReader::readChar, GraphWriter::writeChar);
  }

  public static Codec forShort() {
    return new ValueCodec<Short>(GraphReader::readShort, GraphWriter::writeShort);
  }

  public static Codec forInteger() {
    return new ValueCodec<Integer>(GraphReader::readInt, GraphWriter::writeInt);
  }

  public static Codec forLong() {
    return new ValueCodec<Long>(GraphReader::readLong, GraphWriter::writeLong);
  }

  public static Codec forFloat() {
    return new ValueCodec<Float>(GraphReader::readFloat, GraphWriter::writeFloat);
  }

  public static Codec forDouble() {
    return new ValueCodec<Double>(GraphReader::readDouble, GraphWriter::writeDouble);
  }

  public static Codec forString() {
    return new ValueCodec<String>(GraphReader::readString, GraphWriter::writeString);
  }

  public static Codec forVoid() {
    return new ValueCodec<Void>(in -> null, (out, nothing) -> {});
  }

  public static Codec forBigInteger() {
    return new ValueCodec<BigInteger>(in -> new BigInteger(in.readDigits()), (out, number) -> out.writeString(number.toString()));
  }

  public static Codec forBigDecimal() {
    return new ValueCodec<BigDecimal>(in -> new BigDecimal(in.readDigits()), (out, number) -> out.writeString(number.toString()));
  }

  public static Codec forDate() {
    return new ValueCodec<Date>(in -> new Date(in.readLong()), (out, date) -> out.writeLong(date.getTime()));
  }

  public static Codec forSqlDate() {
    return new ValueCodec<Date>(in -> new java.sql.Date(in.readLong()), (out, date) -> out.writeLong(date.getTime()));
  }

  public static Codec forTime() {
    return new ValueCodec<Date>(in -> new Time(in.readLong()), (out, date) -> out.writeLong(date.getTime()));
  }

  public static Codec forTimestamp() {
    return new ValueCodec<Timestamp>(in -> {
      Timestamp stamp = new Timestamp(in.readLong());
      stamp.setNanos(in.readInt());
      return stamp;
    }, (out, stamp) -> {
      out.writeLong(stamp.getTime());
      out.writeInt(stamp.getNanos());
    });
  }

  public static Codec forNullPointerException() {
    return new ValueCodec<Throwable>(
        in -> new NullPointerException(in.readString()).initCause((Throwable) in.readObject()), (out, failure) -> {
          out.writeString(failure.getMessage());
          out.writeObject(failure.getCause());
        });
  }

  public static Codec forArrayList() {
    return new CollectionCodec(in -> new ArrayList<>());
  }

  public static Codec forLinkedList() {
    return new CollectionCodec(in -> new LinkedList<>());
  }

  public static Codec forVector() {
    return new CollectionCodec(in -> new Vector<>());
  }

  public static Codec forHashSet() {
    return new CollectionCodec(in -> new HashSet<>());
  }

  public static Codec forLinkedHashSet() {
    return new CollectionCodec(in -> new LinkedHashSet<>());
  }

  public static Codec forHashMap() {
    return new MapCodec(in -> new HashMap<>());
  }

  public static Codec forIdentityHashMap() {
    return new MapCodec(in -> new IdentityHashMap<>());
  }

  public static Codec forTreeSet() {
    return new CollectionCodec(in -> new TreeSet<>((Comparator<Object>) in.readObject()),
        (out, set) -> out.writeObject(((TreeSet<?>) set).comparator()));
  }

  public static Codec forTreeMap() {
    return new MapCodec(in -> new TreeMap<>((Comparator<Object>) in.readObject()),
        (out, map) -> out.writeObject(((TreeMap<?, ?>) map).comparator()));
  }

  public static Codec forLinkedHashMap() {
    return new MapCodec(in -> new LinkedHashMap<>(16, 0.75f, in.readBoolean()), (out, map) -> {
      // The kind of order has no getter, but a copy shows it.
      Map<Object, Object> probe = (Map<Object, Object>) ((LinkedHashMap<?, ?>) map).clone();
      probe.clear();
      probe.put("old", null);
      probe.put("new", null);
      probe.get("old");
      out.writeBoolean("new".equals(probe.keySet().iterator().next()));
    });
  }

  public static Codec forEmptyList() {
    return only(Collections.emptyList());
  }

  public static Codec forEmptySet() {
    return only(Collections.emptySet());
  }

  public static Codec forEmptyMap() {
    return only(Collections.emptyMap());
  }

  public static Codec forArrayView() {
    return new CollectionCodec(null) {
      @Override
      public Object create(GraphReader in, Frame frame) throws SerializationException {
        return Arrays.asList(new Object[in.readLength()]);
      }

      @Override
      public boolean read(GraphReader in, Frame frame, Object received) {
        List<Object> items = (List<Object>) frame.value;
        if (frame.step > 0) {
          items.set(frame.step - 1, received);
        }
        return frame.step < items.size();
      }

      @Override
      public boolean covers(Object value) {
        return value.getClass() == Arrays.asList().getClass();
      }
    };
  }

  public static Codec forSingletonList() {
    return new ValueCodec<List<?>>(null, (out, list) -> out.writeObject(list.get(0))) {
      @Override
      public Object create(GraphReader in, Frame frame) throws SerializationException {
        return Collections.singletonList(in.readItem(frame));
      }

      @Override
      public boolean covers(Object value) {
        return value.getClass() == Collections.singletonList(value).getClass() && ((List<?>) value).size() == 1;
      }
    };
  }

  public static Codec forBooleanArray() {
    return new ValueCodec<boolean[]>(in -> {
      boolean[] items = new boolean[in.readLength()];
      for (int i = 0; i < items.length; i++) {
        items[i] = in.readBoolean();
      }
      return items;
    }, (out, items) -> {
      out.writeInt(items.length);
      for (boolean item : items) {
        out.writeBoolean(item);
      }
    });
  }

  public static Codec forByteArray() {
    return new ValueCodec<byte[]>(in -> {
      byte[] items = new byte[in.readLength()];
      for (int i = 0; i < items.length; i++) {
        items[i] = in.readByte();
      }
      return items;
    }, (out, items) -> {
      out.writeInt(items.length);
      for (byte item : items) {
        out.writeByte(item);
      }
    });
  }

  public static Codec forCharArray() {
    return new ValueCodec<char[]>(in -> {
      char[] items = new char[in.readLength()];
      for (int i = 0; i < items.length; i++) {
        items[i] = in.readChar();
      }
      return items;
    }, (out, items) -> {
      out.writeInt(items.length);
      for (char item : items) {
        out.writeChar(item);
      }
    });
  }

  public static Codec forShortArray() {
    return new ValueCodec<short[]>(in -> {
      short[] items = new short[in.readLength()];
      for (int i = 0; i < items.length; i++) {
        items[i] = in.readShort();
      }
      return items;
    }, (out, items) -> {
      out.writeInt(items.length);
      for (short item : items) {
        out.writeShort(item);
      }
    });
  }

  public static Codec forIntArray() {
    return new ValueCodec<int[]>(in -> {
      int[] items = new int[in.readLength()];
      for (int i = 0; i < items.length; i++) {
        items[i] = in.readInt();
      }
      return items;
    }, (out, items) -> {
      out.writeInt(items.length);
      for (int item : items) {
        out.writeInt(item);
      }
    });
  }

  public static Codec forLongArray() {
    return new ValueCodec<long[]>(in -> {
      long[] items = new long[in.readLength()];
      for (int i = 0; i < items.length; i++) {
        items[i] = in.readLong();
      }
      return items;
    }, (out, items) -> {
      out.writeInt(items.length);
      for (long item : items) {
        out.writeLong(item);
      }
    });
  }

  public static Codec forFloatArray() {
    return new ValueCodec<float[]>(in -> {
      float[] items = new float[in.readLength()];
      for (int i = 0; i < items.length; i++) {
        items[i] = in.readFloat();
      }
      return items;
    }, (out, items) -> {
      out.writeInt(items.length);
      for (float item : items) {
        out.writeFloat(item);
      }
    });
  }

  public static Codec forDoubleArray() {
    return new ValueCodec<double[]>(in -> {
      double[] items = new double[in.readLength()];
      for (int i = 0; i < items.length; i++) {
        items[i] = in.readDouble();
      }
      return items;
    }, (out, items) -> {
      out.writeInt(items.length);
      for (double item : items) {
        out.writeDouble(item);
      }
    });
  }

  public static Codec forStringArray() {
    return new ValueCodec<String[]>(in -> {
      String[] items = new String[in.readLength()];
      for (int i = 0; i < items.length; i++) {
        items[i] = in.readString();
      }
      return items;
    }, (out, items) -> {
      out.writeInt(items.length);
      for (String item : items) {
        out.writeString(item);
      }
    });
  }

  private static Codec only(Object instance) {
    return new ValueCodec<Object>(in -> instance, (out, value) -> {}) {
      @Override
      public boolean covers(Object value) {
        return value == instance;
      }
    };
  }
}
