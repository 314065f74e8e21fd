import java.io.BufferedReader;
import java.io.File;
import java.io.InputStreamReader;
import org.apache.catalina.Container;
import org.apache.catalina.Context;
import org.apache.catalina.core.StandardContext;
import org.apache.catalina.startup.ContextConfig;
import org.apache.catalina.startup.Tomcat;

/** A plain Tomcat. Each line of its input is a context's path, a tab and a war, which replaces the one that is there. */
public class Deploy {
  public static void main(String[] args) throws Exception {
    Tomcat tomcat = new Tomcat();
    tomcat.setBaseDir(args[0]);
    new File(args[0], "webapps").mkdirs();
    tomcat.setPort(0);
    tomcat.getConnector().setProperty("address", "127.0.0.1");
    tomcat.getHost();
    tomcat.start();
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, "UTF-8"));
    for (String line; (line = in.readLine()) != null; ) {
      String[] words = line.split("\t");
      Container earlier = tomcat.getHost().findChild(words[0]);
      if (earlier != null) {
        tomcat.getHost().removeChild(earlier);
      }
      Context context = new StandardContext();
      context.setPath(words[0]);
      context.setDocBase(words[1]);
      context.addLifecycleListener(new ContextConfig());
      Tomcat.addServlet(context, "default", "org.apache.catalina.servlets.DefaultServlet").setOverridable(true);
      context.addServletMappingDecoded("/", "default");
      Tomcat.addDefaultMimeTypeMappings(context);
      tomcat.getHost().addChild(context);
      System.out.println(tomcat.getConnector().getLocalPort());
    }
    Runtime.getRuntime().halt(0);
  }
}
