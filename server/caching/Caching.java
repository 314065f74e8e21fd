package gwtc.jakarta.servlet;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.FilterConfig;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLConnection;

/**
 * Lets browsers keep a war's {@code .cache.} files, and makes them ask again about each other file. What servlets
 * answer is left alone, and so is a {@code Cache-Control} that the application sets.
 */
@WebFilter(filterName = "gwtc-caching", urlPatterns = "/*", asyncSupported = true,
    dispatcherTypes = {DispatcherType.REQUEST, DispatcherType.FORWARD})
public final class Caching implements Filter {
  private static final String CONTROL = "Cache-Control";
  private static final String SINCE = "If-Modified-Since";
  private static final long YEAR_IN_SECONDS = 365L * 24 * 60 * 60;

  @Override
  public void init(FilterConfig config) {}

  @Override
  public void destroy() {}

  @Override
  public void doFilter(ServletRequest in, ServletResponse out, FilterChain chain) throws IOException, ServletException {
    HttpServletRequest request = (HttpServletRequest) in;
    HttpServletResponse response = (HttpServletResponse) out;
    String path = request.getServletPath() + (request.getPathInfo() == null ? "" : request.getPathInfo());
    URL file = request.getMethod().matches("GET|HEAD") ? find(request, path) : null;
    if (file == null) {
      chain.doFilter(in, out);
      return;
    }
    String control = response.getHeader(CONTROL);
    // A container says "private" of what a security constraint covers.
    if (control == null || control.equals("private")) {
      boolean isPrivate = control != null || request.getHeader("Cookie") != null || request.getHeader("Authorization") != null;
      String scope = isPrivate ? "private, " : "";
      response.setHeader(CONTROL, scope + "no-cache");
      if (request.getDispatcherType() == DispatcherType.REQUEST && path.matches(".*\\.cache\\.[^/]+")) {
        response = new Lasting(response, scope);
      }
    }
    chain.doFilter(hasOtherDate(request, file) ? new Undated(request) : request, response);
  }

  private static URL find(HttpServletRequest request, String path) {
    try {
      return request.getServletContext().getResource(path);
    } catch (MalformedURLException | IllegalArgumentException noFile) {
      return null;
    }
  }

  /** A file's date stands for its content, so one that has changed may seem older than the browser's copy. */
  private static boolean hasOtherDate(HttpServletRequest request, URL file) {
    if (request.getHeader(SINCE) == null) {
      return false;
    }
    try {
      URLConnection connection = file.openConnection();
      long date = connection.getLastModified();
      connection.getInputStream().close();
      return request.getDateHeader(SINCE) / 1000 != date / 1000;
    } catch (IOException | IllegalArgumentException unknown) {
      return true;
    }
  }

  private static final class Undated extends HttpServletRequestWrapper {
    Undated(HttpServletRequest request) {
      super(request);
    }

    @Override
    public String getHeader(String name) {
      return SINCE.equalsIgnoreCase(name) ? null : super.getHeader(name);
    }

    @Override
    public long getDateHeader(String name) {
      return SINCE.equalsIgnoreCase(name) ? -1 : super.getDateHeader(name);
    }
  }

  /** A validator shows that the file itself is sent. A login page that a later filter sends must not be kept. */
  private static final class Lasting extends HttpServletResponseWrapper {
    private final String scope;

    Lasting(HttpServletResponse response, String scope) {
      super(response);
      this.scope = scope;
    }

    private void note(String name) {
      if (name.matches("(?i)ETag|Last-Modified") && (scope + "no-cache").equals(getHeader(CONTROL))) {
        super.setHeader(CONTROL, scope + "max-age=" + YEAR_IN_SECONDS + ", immutable");
        super.setDateHeader("Expires", System.currentTimeMillis() + 1000 * YEAR_IN_SECONDS);
      }
    }

    @Override
    public void setHeader(String name, String value) {
      super.setHeader(name, value);
      note(name);
    }

    @Override
    public void setDateHeader(String name, long date) {
      super.setDateHeader(name, date);
      note(name);
    }
  }
}
