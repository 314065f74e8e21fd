package gwtc.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gwt.dev.resource.Resource;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.List;

/** A file that the module selects, as gwtc describes it. */
final class ProjectFile extends Resource {
  private final String path;
  private final String prefix;
  private final String url;
  private final long version;
  /** What gwtc has read and decoded, for a source in a folder. */
  private final String text;

  /** The fields are its path, what a super-source cuts from that, its URL, a digest of its version, and maybe its text. */
  ProjectFile(List<String> fields) {
    path = fields.get(0);
    prefix = fields.get(1);
    url = fields.get(2);
    version = Long.parseLong(fields.get(3).substring(0, 10), 16);
    text = fields.size() > 4 ? fields.get(4) : null;
  }

  boolean isInProject() {
    return text != null;
  }

  /** No time, but gwt-dev asks only whether it is the same as before. */
  @Override
  public long getLastModified() {
    return version;
  }

  @Override
  public String getLocation() {
    return url;
  }

  @Override
  public String getPath() {
    return path;
  }

  @Override
  public String getPathPrefix() {
    return prefix;
  }

  @Override
  public boolean wasRerooted() {
    return !prefix.isEmpty();
  }

  @Override
  public InputStream openContents() throws IOException {
    return text == null ? new URL(url).openStream() : new ByteArrayInputStream(text.getBytes(UTF_8));
  }
}
