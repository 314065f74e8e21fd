package com.google.gwt.user.client.rpc.core.java.util;

import com.google.gwt.user.client.rpc.CustomFieldSerializer;
import com.google.gwt.user.client.rpc.SerializationException;
import com.google.gwt.user.client.rpc.SerializationStreamReader;
import com.google.gwt.user.client.rpc.SerializationStreamWriter;
import java.util.EnumMap;

/**
 * On the wire, some constant of the enum comes before the entries, to tell the type of the keys. The superclass counts in the
 * signature that a server expects.
 */
@SuppressWarnings({"rawtypes", "unchecked"})
public final class EnumMap_CustomFieldSerializer extends CustomFieldSerializer<EnumMap> {
  public static void serialize(SerializationStreamWriter out, EnumMap map) throws SerializationException {
    out.writeObject(keyTypeOf(map).getEnumConstants()[0]);
    Map_CustomFieldSerializerBase.serialize(out, map);
  }

  public static EnumMap instantiate(SerializationStreamReader in) throws SerializationException {
    return new EnumMap(((Enum) in.readObject()).getDeclaringClass());
  }

  public static void deserialize(SerializationStreamReader in, EnumMap map) throws SerializationException {
    Map_CustomFieldSerializerBase.deserialize(in, map);
  }

  @Override
  public void serializeInstance(SerializationStreamWriter out, EnumMap map) throws SerializationException {
    serialize(out, map);
  }

  @Override
  public void deserializeInstance(SerializationStreamReader in, EnumMap map) throws SerializationException {
    deserialize(in, map);
  }

  private static native Class<?> keyTypeOf(EnumMap map) /*-{
    return map.@java.util.EnumMap::_keyType;
  }-*/;
}
