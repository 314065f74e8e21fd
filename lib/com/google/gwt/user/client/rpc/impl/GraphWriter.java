package com.google.gwt.user.client.rpc.impl;

import com.google.gwt.user.client.rpc.SerializationException;
import com.google.gwt.user.client.rpc.SerializationStreamWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Turns values into tokens and a table of strings, on the client and on the server. docs/rpc.md has the format. */
public abstract class GraphWriter implements SerializationStreamWriter {
  public static final int VERSION = 7;
  static final String LONG_DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789$_";

  protected final List<String> tokens = new ArrayList<>();
  protected final List<String> strings = new ArrayList<>();
  private final Map<String, Integer> stringNumbers = new HashMap<>();
  private final Map<Object, Integer> objectNumbers = new IdentityHashMap<>();
  private final String longQuote;
  private int objects;

  protected GraphWriter(String longQuote) {
    this.longQuote = longQuote;
  }

  /** Writes the signature of the value's class, and gives its codec. */
  protected abstract Codec begin(Object value) throws SerializationException;

  @Override
  public final void writeObject(Object value) throws SerializationException {
    Frame frame = open(value);
    if (frame != null) {
      complete(frame);
    }
  }

  /** Writes the part of a value that a superclass's codec is for. */
  public final void writeInherited(Codec codec, Object value) throws SerializationException {
    complete(new Frame(codec, value));
  }

  private Frame open(Object value) throws SerializationException {
    Integer number = value == null ? Integer.valueOf(0) : objectNumbers.get(value);
    if (number != null) {
      writeInt(-number);
      return null;
    }
    objects++;
    // In the browser a Double has no identity, and 0.0 would be taken for -0.0.
    if (!(value instanceof Double)) {
      objectNumbers.put(value, objects);
    }
    return new Frame(begin(value), value);
  }

  private void complete(Frame root) throws SerializationException {
    for (Frame frame = root; frame != null; ) {
      Object inner = frame.codec.write(this, frame);
      frame.step++;
      if (inner == Codec.END) {
        frame = frame.parent;
        continue;
      }
      Frame child = open(inner);
      if (child != null) {
        child.parent = frame;
        frame = child;
      }
    }
  }

  @Override
  public final void writeString(String text) {
    Integer number = text == null ? Integer.valueOf(0) : stringNumbers.get(text);
    if (number == null) {
      strings.add(text);
      number = strings.size();
      stringNumbers.put(text, number);
    }
    writeInt(number);
  }

  @Override
  public final void writeLong(long number) {
    String digits = "";
    do {
      digits = LONG_DIGITS.charAt((int) number & 63) + digits;
      number >>>= 6;
    } while (number != 0);
    tokens.add(longQuote + digits + longQuote);
  }

  @Override
  public final void writeInt(int number) {
    tokens.add(String.valueOf(number));
  }

  @Override
  public final void writeDouble(double number) {
    tokens.add(String.valueOf(number));
  }

  @Override
  public final void writeFloat(float number) {
    writeDouble(number);
  }

  @Override
  public final void writeBoolean(boolean flag) {
    writeInt(flag ? 1 : 0);
  }

  @Override
  public final void writeChar(char unit) {
    writeInt(unit);
  }

  @Override
  public final void writeShort(short number) {
    writeInt(number);
  }

  @Override
  public final void writeByte(byte number) {
    writeInt(number);
  }

  protected static void appendEscape(StringBuilder text, char unit) {
    text.append("\\u").append(Integer.toHexString(unit | 0x10000).substring(1));
  }
}
