import java.io.File;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.catalina.Context;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.startup.Tomcat;
import org.apache.catalina.webresources.StandardRoot;
import org.apache.tomcat.util.scan.StandardJarScanner;

/**
 * Runs a web application for gwtc, on a free port of the loopback address, until its standard input ends. The arguments
 * are a working folder and the application's folder.
 */
public final class GwtcContainer {
  private static final Logger ROOT = Logger.getLogger("");
  private static final Logger SERVLETS = Logger.getLogger("org.apache.catalina.core.ContainerBase");
  private static final long MILLISECONDS_TO_STOP = 3000;

  public static void main(String[] args) throws Exception {
    System.setProperty("java.util.logging.SimpleFormatter.format", "%5$s%6$s%n");
    ROOT.setLevel(Level.WARNING);
    SERVLETS.setLevel(Level.INFO);
    Tomcat tomcat = new Tomcat();
    tomcat.setBaseDir(args[0]);
    tomcat.setPort(0);
    tomcat.getConnector().setProperty("address", "127.0.0.1");
    tomcat.enableNaming();
    tomcat.setAddDefaultWebXmlToWebapp(false);
    Context context = tomcat.addWebapp("", new File(args[1]).getAbsolutePath());
    Tomcat.initWebappDefaults(context);
    if (GwtcContainer.class.getResource("/org/apache/jasper/servlet/JspServlet.class") == null) {
      context.removeChild(context.findChild("jsp"));
    }
    ((StandardJarScanner) context.getJarScanner()).setScanClassPath(false);
    // The pages change while it runs.
    StandardRoot files = new StandardRoot(context);
    files.setCachingAllowed(false);
    context.setResources(files);
    try {
      tomcat.start();
    } catch (LifecycleException logged) {
      Runtime.getRuntime().halt(1);
    }
    if (!context.getState().isAvailable()) {
      Runtime.getRuntime().halt(1);
    }
    System.out.println("gwtc-port " + tomcat.getConnector().getLocalPort());
    while (System.in.read() >= 0) {
      // The pipe closes when gwtc ends, however it ends.
    }
    stop(context);
    Runtime.getRuntime().halt(0);
  }

  /** Listeners get to close what they have opened. Tomcat's search for leaks is of no interest. */
  private static void stop(Context context) throws InterruptedException {
    ROOT.setLevel(Level.OFF);
    Thread stopping = new Thread(() -> {
      try {
        context.stop();
      } catch (LifecycleException failure) {
        failure.printStackTrace();
      }
    });
    stopping.start();
    stopping.join(MILLISECONDS_TO_STOP);
  }
}
