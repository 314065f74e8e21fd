package c.client;

import static org.junit.Assert.assertThrows;

import com.google.gwt.json.client.*;
import java.util.Set;

public class JsonTest extends Case {
  public void testEachValueIsOfOneKind() {
    JSONArray values = JSONParser.parse("[-1.5e2, \"\\u00e9\", false, null, {}]").isArray();
    assertEquals(-150, values.get(0).isNumber().getValue(), 0);
    assertEquals("é", values.get(1).isString().stringValue());
    assertSame(JSONBoolean.getInstance(false), values.get(2));
    assertSame(JSONNull.getInstance(), values.get(3));
    assertEquals(0, values.get(4).isObject().size());
    assertNull(values.get(1).isNumber());
  }

  public void testKeysThatJavaScriptObjectsInheritAreOrdinary() {
    JSONObject object = new JSONObject();
    assertFalse(object.containsKey("toString"));
    assertNull(object.get("constructor"));
    object.put("__proto__", new JSONNumber(1));
    assertEquals(Set.of("__proto__"), object.keySet());
    assertEquals(1, JSONParser.parse(object.toString()).isObject().get("__proto__").isNumber().getValue(), 0);
  }

  public void testAChangeToAnInnerValueShowsInTheWhole() {
    JSONObject order = JSONParser.parse("{\"items\": [1]}").isObject();
    order.get("items").isArray().set(1, new JSONString("two"));
    assertEquals("{\"items\":[1,\"two\"]}", order.toString().replace(" ", ""));
  }

  public void testAnyStringSurvivesBeingWrittenAndRead() {
    String text = "\"\\/\n\t\0\u2028😀";
    assertEquals(text, JSONParser.parse(new JSONString(text).toString()).isString().stringValue());
  }

  public void testLiteralsAreReadButCodeIsRefused() {
    assertEquals(255, JSONParser.parse("({mask: 0xff, /* end */})").isObject().get("mask").isNumber().getValue(), 0);
    assertThrows(JSONException.class, () -> JSONParser.parse("[1 + 1]"));
    assertThrows(JSONException.class, () -> JSONParser.parse("{\"open\": "));
  }
}
