import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;

/** Writes and reads JSON with Gson's streams, which need no reflection. */
public class GsonStreams {
  static String write(String[] words) throws IOException {
    Dice dice = new Dice();
    StringWriter text = new StringWriter();
    JsonWriter out = new JsonWriter(text).beginArray();
    for (int order = 0; order < 4000; order++) {
      out.beginObject().name("id").value(5_000_000_000L + order).name("urgent").value(dice.below(2) == 0);
      out.name("note").value("\"" + words[dice.below(words.length)] + "\"\n").name("lines").beginArray();
      for (int line = 0; line < 4; line++) {
        out.beginObject().name("item").value(words[dice.below(words.length)]).name("count").value(dice.below(500));
        out.name("price").value(dice.below(9000) / 4.0 + 0.125).endObject();
      }
      out.endArray().endObject();
    }
    out.endArray().close();
    return text.toString();
  }

  static int read(JsonReader in) throws IOException {
    int total = 0;
    in.beginArray();
    while (in.hasNext()) {
      in.beginObject();
      while (in.hasNext()) {
        switch (in.nextName()) {
          case "id": total += (int) (in.nextLong() % 100); break;
          case "urgent": total += in.nextBoolean() ? 1 : 0; break;
          case "count": total += in.nextInt(); break;
          case "price": total += (int) in.nextDouble(); break;
          case "lines": total += read(in); break;
          default: total += in.nextString().length();
        }
      }
      in.endObject();
    }
    in.endArray();
    return total;
  }

  static int run(String[] words) {
    try {
      String json = write(words);
      return Words.checksum(read(new JsonReader(new StringReader(json))), json);
    } catch (IOException failure) {
      throw new IllegalStateException(failure);
    }
  }

  public static void main(String[] args) {
    Dice dice = new Dice();
    String[] words = new String[500];
    for (int i = 0; i < words.length; i++) words[i] = Words.sentence(dice, 2);
    Rounds.measure(() -> run(words));
  }
}
