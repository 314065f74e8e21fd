import com.google.gwt.user.client.rpc.IsSerializable;
import com.google.gwt.user.client.rpc.RemoteService;
import com.google.gwt.user.server.rpc.RPC;
import com.google.gwt.user.server.rpc.RPCRequest;
import java.util.ArrayList;
import java.util.List;

/** Prints how many calls a second the servlet library on the classpath decodes, makes and encodes, on one thread. */
public class Calls {
  public static class Row implements IsSerializable {
    long id;
    String name;
    double price;
  }

  public interface Service extends RemoteService {
    List<Row> echo(List<Row> rows);
  }

  private static String serve(String payload, Service service) throws Exception {
    RPCRequest request = RPC.decodeRequest(payload);
    return RPC.invokeAndEncodeResponse(service, request.getMethod(), request.getParameters());
  }

  public static void main(String[] args) throws Exception {
    Thread.currentThread().setContextClassLoader(Calls.class.getClassLoader());
    String head = "|http://127.0.0.1/|A|Calls$Service|echo|java.util.List|java.util.ArrayList/4159755760|";
    String sample = serve("7|0|6" + head + "1|2|3|4|1|5|6|0|", rows -> new ArrayList<>(List.of(new Row())));
    int count = Integer.parseInt(args[0]);
    StringBuilder strings = new StringBuilder(sample.replaceAll(".*(Calls.Row/\\d+).*", "$1|"));
    StringBuilder tokens = new StringBuilder("1|2|3|4|1|5|6|" + count + "|");
    for (int i = 0; i < count; i++) {
      strings.append("The name of row " + i + "|");
      tokens.append("7|Bc" + i + "|" + (8 + i) + "|" + i + ".25|");
    }
    String payload = "7|0|" + (7 + count) + head + strings + tokens;
    int calls = 0;
    // The last second counts; those before it warm the JVM up.
    for (int second = 0; second < 4; second++) {
      calls = 0;
      for (long end = System.nanoTime() + 1_000_000_000L; System.nanoTime() < end; calls++) {
        if (!serve(payload, rows -> rows).startsWith("//OK")) {
          throw new IllegalStateException("The call has failed");
        }
      }
    }
    System.out.println(calls);
  }
}
