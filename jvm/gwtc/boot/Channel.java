package gwtc.boot;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/** Speaks with gwtc over the standard streams. A message is a line of fields in Base64, of which the first is its kind. */
public final class Channel {
  /** The JVM prints warnings of its own on the same stream. */
  private static final String MARK = "\n#gwtc";

  private static final BlockingQueue<List<String>> RECEIVED = new LinkedBlockingQueue<>();
  private static final PrintStream OUT = System.out;
  /** gwtc answers only while it waits for a result, but classes are loaded at any time. */
  private static final List<String[]> POSTPONED = new ArrayList<>();
  private static boolean isHeard;

  private Channel() {}

  /** Takes the streams away from generators. `atEnd` runs once gwtc has gone, whatever a generator is doing then. */
  public static void open(Runnable atEnd) {
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, US_ASCII));
    System.setIn(new ByteArrayInputStream(new byte[0]));
    System.setOut(System.err);
    Thread reader = new Thread(() -> {
      try {
        for (String line = in.readLine(); line != null; line = in.readLine()) RECEIVED.add(decode(line));
      } catch (IOException e) {
        e.printStackTrace();
      } finally {
        atEnd.run();
      }
    });
    reader.setDaemon(true);
    reader.start();
  }

  private static List<String> decode(String line) {
    List<String> fields = new ArrayList<>();
    for (String field : line.split(" ", -1)) fields.add(new String(Base64.getDecoder().decode(field), UTF_8));
    return fields;
  }

  public static List<String> receive() {
    try {
      return RECEIVED.take();
    } catch (InterruptedException e) {
      throw new IllegalStateException("interrupted while waiting for gwtc", e);
    }
  }

  /** A field is bytes, or else is sent as its text. */
  public static synchronized void send(Object... fields) {
    StringBuilder line = new StringBuilder(MARK);
    for (Object field : fields) {
      byte[] bytes = field instanceof byte[] ? (byte[]) field : String.valueOf(field).getBytes(UTF_8);
      line.append(' ').append(Base64.getEncoder().encodeToString(bytes));
    }
    OUT.print(line.append('\n'));
    OUT.flush();
  }

  /** Call it on a command that has a result. */
  public static synchronized void beginCommand() {
    isHeard = true;
    for (String[] question : POSTPONED) ask(question[0], question[1]);
    POSTPONED.clear();
  }

  public static synchronized void endCommand(Object... result) {
    isHeard = false;
    send(result);
  }

  /** For a question whose answer only gwtc needs. */
  static synchronized void mention(String topic, String name) {
    if (isHeard) ask(topic, name);
    else POSTPONED.add(new String[] {topic, name});
  }

  /** gwtc keeps each question with its answer, and uses a result again only while all the answers are the same. */
  public static synchronized List<String> ask(String topic, String name) {
    if (!isHeard) throw new IllegalStateException("a generator's context is used after its run");
    send("ask", topic, name);
    List<String> answer = receive();
    return answer.subList(1, answer.size());
  }
}
