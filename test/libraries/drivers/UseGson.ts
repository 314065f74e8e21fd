import { Gson, JsonParser } from "./index.js";

const show = (...values: unknown[]) => console.log(values.map(String).join(" | "));

const object = JsonParser.parseString("{a: [1, 2.50, 'x'], b: null}").getAsJsonObject();
object.addProperty("c", true);
show(object, object.getAsJsonArray("a").get(1).getAsDouble(), new Gson().toJson(["<", 1]));
try {
  object.getAsJsonArray("a").getAsInt();
} catch (error) {
  show(error);
}
