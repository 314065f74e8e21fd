package p.server;

import com.google.gwt.user.server.rpc.RemoteServiceServlet;
import java.io.Serializable;
import java.util.Set;
import p.client.*;

public class KeyServlet extends RemoteServiceServlet implements KeyService {
  public Part echo(Part graph) {
    return graph;
  }

  public String describe(Part graph) {
    return graph.describe();
  }

  public int count(Set<Serializable> keys) {
    return keys.size();
  }

  public void book() {
    throw new Full();
  }
}
