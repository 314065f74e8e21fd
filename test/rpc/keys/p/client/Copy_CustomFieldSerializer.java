package p.client;

import com.google.gwt.user.client.rpc.*;
import java.util.*;

public final class Copy_CustomFieldSerializer {
  public static void serialize(SerializationStreamWriter out, Copy copy) throws SerializationException {
    out.writeObject(copy.parts);
  }

  @SuppressWarnings("unchecked")
  public static Copy instantiate(SerializationStreamReader in) throws SerializationException {
    return new Copy((Map<String, Part>) in.readObject());
  }

  public static void deserialize(SerializationStreamReader in, Copy copy) {}
}
