package com.google.gwt.user.client.rpc;

/** What a custom field serializer writes to. */
public interface SerializationStreamWriter {
  void writeObject(Object item) throws SerializationException;

  void writeString(String item) throws SerializationException;

  void writeInt(int item) throws SerializationException;

  void writeLong(long item) throws SerializationException;

  void writeDouble(double item) throws SerializationException;

  void writeFloat(float item) throws SerializationException;

  void writeBoolean(boolean item) throws SerializationException;

  void writeChar(char item) throws SerializationException;

  void writeShort(short item) throws SerializationException;

  void writeByte(byte item) throws SerializationException;
}
