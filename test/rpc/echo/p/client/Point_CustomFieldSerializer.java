package p.client;

import com.google.gwt.user.client.rpc.*;

public final class Point_CustomFieldSerializer {
  public static void serialize(SerializationStreamWriter out, Point point) throws SerializationException {
    out.writeString(point.toString());
  }

  public static Point instantiate(SerializationStreamReader in) throws SerializationException {
    return new Point(Integer.parseInt(in.readString()));
  }

  public static void deserialize(SerializationStreamReader in, Point point) {}
}
