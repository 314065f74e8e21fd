import java.io.*;
import java.nio.charset.StandardCharsets;
import java.util.*;
import javax.tools.*;
import javax.xml.parsers.DocumentBuilderFactory;
import org.xml.sax.*;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Answers each line of its input with one line: the first fault that the JDK finds, or nothing. A request is
 * "xml" and a file, or "java", a source path and files, with tabs between them. The one argument is the level of Java.
 */
public class Oracle {
  private static final JavaCompiler COMPILER = ToolProvider.getSystemJavaCompiler();
  private static final StandardJavaFileManager FILES =
      COMPILER.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8);
  /** Some errors are found only as class files are made, which nothing here needs. */
  private static final JavaFileManager DISCARDING = new ForwardingJavaFileManager<JavaFileManager>(FILES) {
    @Override
    public JavaFileObject getJavaFileForOutput(Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
      return new SimpleJavaFileObject(java.net.URI.create("discarded:/"), kind) {
        @Override
        public OutputStream openOutputStream() {
          return OutputStream.nullOutputStream();
        }
      };
    }
  };

  public static void main(String[] args) throws Exception {
    var requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    var answers = new PrintStream(System.out, true, StandardCharsets.UTF_8);
    for (String line; (line = requests.readLine()) != null; ) {
      List<String> words = List.of(line.split("\t"));
      String fault = words.get(0).equals("xml") ? xml(words.get(1)) : java(args[0], words.get(1), words.subList(2, words.size()));
      answers.println(fault.replaceAll("[\\s\\p{Z}\\p{Cc}]+", " "));
    }
  }

  private static String java(String level, String sourcePath, List<String> paths) {
    var diagnostics = new DiagnosticCollector<JavaFileObject>();
    var options = List.of("-source", level, "-proc:none", "-nowarn", "-implicit:none", "-sourcepath", sourcePath);
    var sources = FILES.getJavaFileObjectsFromStrings(paths);
    var task = (com.sun.source.util.JavacTask) COMPILER.getTask(Writer.nullWriter(), DISCARDING, diagnostics, options, null, sources);
    try {
      task.parse();
      if (firstError(diagnostics).isEmpty()) task.generate();
    } catch (IOException | RuntimeException crash) {
      if (firstError(diagnostics).isEmpty()) return "javac has failed: " + crash;
    }
    return firstError(diagnostics);
  }

  private static String firstError(DiagnosticCollector<JavaFileObject> diagnostics) {
    for (var found : diagnostics.getDiagnostics()) {
      if (found.getKind() == Diagnostic.Kind.ERROR) return found.getLineNumber() + ": " + found.getMessage(Locale.ROOT);
    }
    return "";
  }

  private static String xml(String path) throws Exception {
    var builder = DocumentBuilderFactory.newInstance().newDocumentBuilder();
    builder.setEntityResolver((publicId, systemId) -> new InputSource(new StringReader("")));
    builder.setErrorHandler(new DefaultHandler());
    try (var in = new FileInputStream(path)) {
      builder.parse(in);
      return "";
    } catch (SAXException | IOException fault) {
      return fault.toString();
    }
  }
}
