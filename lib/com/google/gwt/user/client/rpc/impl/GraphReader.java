package com.google.gwt.user.client.rpc.impl;

import com.google.gwt.user.client.rpc.SerializationException;
import com.google.gwt.user.client.rpc.SerializationStreamReader;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns tokens and a table of strings into values, on the client and on the server. An object is whole when all that it
 * leads to has been read. The objects of a cycle become whole together, as in Tarjan's search for components.
 */
public abstract class GraphReader implements SerializationStreamReader {
  private static final int NONE = Integer.MAX_VALUE;

  protected final List<String> strings = new ArrayList<>();
  private final List<Object> objects = new ArrayList<>();
  /** By the number of each object: its frame, or null once it is whole. */
  private final List<Frame> frames = new ArrayList<>();
  /** The objects that are not whole, in the order in which they were begun. */
  private final List<Frame> unfinished = new ArrayList<>();
  /** The sets and maps among them that have been read, and wait to be filled. */
  private final List<LateEntries> waiting = new ArrayList<>();
  /** How many of those a custom serializer may have seen. */
  private int shown;
  /** The first of the unfinished objects to which the one that is being read has led so far. */
  private int ledTo = NONE;

  protected abstract String nextToken() throws SerializationException;

  /** A frame without a value yet. {@code holder} is null for a root, and for what a custom serializer reads. */
  protected abstract Frame begin(String signature, Frame holder) throws SerializationException;

  /** Called with an object that was read before, and now appears in another place. */
  protected Object reuse(Object value, Frame holder) throws SerializationException {
    return value;
  }

  /** Called before a key is hashed or compared. {@code isFirst} begins a pass over the container's keys. */
  protected void weighKey(Object container, Object key, boolean isFirst) throws SerializationException {}

  /** Adds an entry to the frame's set or map, now or when the key is whole. */
  final void store(Frame frame, Object key, Object value) throws SerializationException {
    if (ledTo == NONE) {
      weighKey(frame.value, key, false);
      LateEntries.store(frame.value, key, value);
      return;
    }
    if (frame.late == null) {
      frame.late = new LateEntries(frame.value);
    }
    frame.late.add(key, value);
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
    int first = waiting.size();
    Object value = readItem(null);
    // In a cycle, the caller is a custom serializer, which may look into the sets and maps that it gets.
    for (; ledTo != NONE && shown < waiting.size(); shown++) {
      try {
        waiting.get(shown).storeEarly(this);
      } catch (RuntimeException unready) {
        if (shown >= first) {
          throw unready;
        }
      }
    }
    return value;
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
      if (frames.get(~number) != null) {
        ledTo = Math.min(ledTo, ~number);
      }
      return reuse(objects.get(~number), holder);
    }
    Frame frame = begin(strings.get(number - 1), holder);
    frame.number = objects.size();
    frame.holderLedTo = ledTo;
    frame.waitingBefore = waiting.size();
    ledTo = NONE;
    objects.add(null);
    frames.add(frame);
    unfinished.add(frame);
    frame.value = frame.codec.create(this, frame);
    objects.set(frame.number, frame.value);
    return frame;
  }

  /** An object that leads to none that was begun before it is whole, and so is all that was begun after it. */
  private void close(Frame frame) throws SerializationException {
    if (frame.late != null) {
      waiting.add(frame.late);
    }
    if (frame.number < 0) {
      return;
    }
    if (ledTo < frame.number) {
      ledTo = Math.min(ledTo, frame.holderLedTo);
      return;
    }
    ledTo = frame.holderLedTo;
    while (frames.get(frame.number) != null) {
      frames.set(unfinished.remove(unfinished.size() - 1).number, null);
    }
    if (waiting.size() > frame.waitingBefore) {
      List<LateEntries> ready = new ArrayList<>();
      for (int i = frame.waitingBefore; i < waiting.size(); i++) {
        ready.add(waiting.get(i));
      }
      while (waiting.size() > frame.waitingBefore) {
        waiting.remove(waiting.size() - 1);
      }
      shown = Math.min(shown, waiting.size());
      LateEntries.storeAll(this, ready);
    }
  }

  private Object complete(Frame root) throws SerializationException {
    Object received = null;
    for (Frame frame = root; frame != null; ) {
      if (!frame.codec.read(this, frame, received)) {
        close(frame);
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
