package com.google.gwt.user.client.rpc.impl;

import com.google.gwt.user.client.rpc.SerializationException;
import com.google.gwt.user.client.rpc.SerializationStreamReader;
import java.util.ArrayList;
import java.util.List;

/** Turns tokens and a table of strings into values, on the client and on the server. */
public abstract class GraphReader implements SerializationStreamReader {
  protected final List<String> strings = new ArrayList<>();
  private final List<Object> objects = new ArrayList<>();

  protected abstract String nextToken() throws SerializationException;

  /** A frame without a value yet. {@code holder} is null for a root, and for what a custom serializer reads. */
  protected abstract Frame begin(String signature, Frame holder) throws SerializationException;

  /** Called with an object that was read before, and now appears in another place. */
  protected Object reuse(Object value, Frame holder) throws SerializationException {
    return value;
  }

  /** Called with a value before it becomes a key of a map or a set. */
  public Object asKey(Object value) throws SerializationException {
    return value;
  }

  /** Reads the number of items that follow. */
  public int readLength() throws SerializationException {
    return readInt();
  }

  /** Reads the text of a number that may have any size. */
  public String readDigits() throws SerializationException {
    return readString();
  }

  @Override
  public final Object readObject() throws SerializationException {
    return readItem(null);
  }

  /** Reads an object inside another one, at once and whole. */
  public Object readItem(Frame holder) throws SerializationException {
    Object opened = open(holder);
    return opened instanceof Frame ? complete((Frame) opened) : opened;
  }

  /** Reads the part of an object that a superclass's codec is for. */
  public void readInherited(Codec codec, Frame whole) throws SerializationException {
    Frame part = new Frame(codec, whole.value);
    part.declared = whole.declared;
    part.depth = whole.depth;
    complete(part);
  }

  /** Gives the value when it is known, and else a frame to fill. */
  private Object open(Frame holder) throws SerializationException {
    int number = readInt();
    if (number == 0) {
      return null;
    }
    if (number < 0) {
      if (objects.get(~number) == null) {
        throw new SerializationException("An object is needed to make itself");
      }
      return reuse(objects.get(~number), holder);
    }
    Frame frame = begin(strings.get(number - 1), holder);
    int slot = objects.size();
    objects.add(null);
    frame.value = frame.codec.create(this, frame);
    objects.set(slot, frame.value);
    return frame;
  }

  private Object complete(Frame root) throws SerializationException {
    Object received = null;
    for (Frame frame = root; frame != null; ) {
      if (!frame.codec.read(this, frame, received)) {
        received = frame.value;
        frame = frame.parent;
        continue;
      }
      frame.step++;
      received = open(frame);
      if (received instanceof Frame) {
        ((Frame) received).parent = frame;
        frame = (Frame) received;
      }
    }
    return received;
  }

  @Override
  public final String readString() throws SerializationException {
    int number = readInt();
    return number == 0 ? null : strings.get(number - 1);
  }

  @Override
  public final long readLong() throws SerializationException {
    String token = nextToken();
    long number = 0;
    for (int i = 0; i < token.length(); i++) {
      int digit = GraphWriter.LONG_DIGITS.indexOf(token.charAt(i));
      if (digit < 0 || i > 10) {
        throw new SerializationException("A long is malformed");
      }
      number = number << 6 | digit;
    }
    return number;
  }

  @Override
  public final float readFloat() throws SerializationException {
    return (float) readDouble();
  }

  @Override
  public final boolean readBoolean() throws SerializationException {
    return readInt() != 0;
  }

  @Override
  public final char readChar() throws SerializationException {
    return (char) readInt();
  }

  @Override
  public final short readShort() throws SerializationException {
    return (short) readInt();
  }

  @Override
  public final byte readByte() throws SerializationException {
    return (byte) readInt();
  }
}
