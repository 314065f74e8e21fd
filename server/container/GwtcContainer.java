import java.io.File;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.catalina.Context;
import org.apache.catalina.startup.Tomcat;

/**
 * Runs servlets for gwtc, on a free port of the loopback address, until its standard input ends. The arguments are a
 * working folder, the web root, and then pairs of a class and a path.
 */
public final class GwtcContainer {
  private static final Logger ROOT = Logger.getLogger("");
  private static final Logger SERVLETS = Logger.getLogger("org.apache.catalina.core.ContainerBase");

  public static void main(String[] args) throws Exception {
    System.setProperty("java.util.logging.SimpleFormatter.format", "%5$s%6$s%n");
    ROOT.setLevel(Level.WARNING);
    SERVLETS.setLevel(Level.INFO);
    Tomcat tomcat = new Tomcat();
    tomcat.setBaseDir(args[0]);
    tomcat.setPort(0);
    tomcat.getConnector().setProperty("address", "127.0.0.1");
    Context context = tomcat.addContext("", new File(args[1]).getAbsolutePath());
    for (int i = 2; i < args.length; i += 2) {
      if (context.findChild(args[i]) == null) {
        Tomcat.addServlet(context, args[i], args[i]);
      }
      context.addServletMappingDecoded(args[i + 1], args[i]);
    }
    tomcat.start();
    System.out.println("gwtc-port " + tomcat.getConnector().getLocalPort());
    while (System.in.read() >= 0) {
      // The pipe closes when gwtc ends, however it ends.
    }
    Runtime.getRuntime().halt(0);
  }
}
