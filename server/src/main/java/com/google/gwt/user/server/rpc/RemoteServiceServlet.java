package com.google.gwt.user.server.rpc;

import com.google.gwt.user.client.rpc.IncompatibleRemoteServiceException;
import com.google.gwt.user.client.rpc.SerializationException;
import com.google.gwt.user.server.rpc.impl.Limits;
import com.google.gwt.user.server.rpc.impl.PolicyFolders;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.text.ParseException;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.GZIPOutputStream;

/** Extend it and implement a service's interface. */
@SuppressWarnings("serial")
public class RemoteServiceServlet extends HttpServlet implements SerializationPolicyProvider {
  private static final int SHORTEST_TO_COMPRESS = 256;

  private final transient ThreadLocal<HttpServletRequest> requests = new ThreadLocal<>();
  private final transient ThreadLocal<HttpServletResponse> responses = new ThreadLocal<>();
  /** By strong name, which is a hash of the content. Misses are not kept, so requests cannot fill it. */
  private final transient Map<String, SerializationPolicy> policies = new ConcurrentHashMap<>();
  private final transient Object target;

  public RemoteServiceServlet() {
    target = this;
  }

  /** Calls go to {@code target}, which implements the service. */
  public RemoteServiceServlet(Object target) {
    this.target = target;
  }

  @Override
  public final void doPost(HttpServletRequest request, HttpServletResponse response) {
    requests.set(request);
    responses.set(response);
    try {
      String type = String.valueOf(request.getContentType()).toLowerCase(Locale.ROOT);
      if (!type.matches("text/x-gwt-rpc\\s*(;\\s*charset=\"?utf-8\"?)?")) {
        refuse(415, "The content type must be text/x-gwt-rpc; charset=utf-8.");
        return;
      }
      checkPermutationStrongName();
      String payload = readBody(request);
      if (payload == null || payload.isEmpty()) {
        refuse(payload == null ? 413 : 400, payload == null ? "The request is too large." : "The request is empty.");
        return;
      }
      onBeforeRequestDeserialized(payload);
      String reply = processCall(payload);
      onAfterResponseSerialized(reply);
      send(request, response, reply);
    } catch (Throwable failure) {
      doUnexpectedFailure(failure);
    } finally {
      requests.remove();
      responses.remove();
    }
  }

  /** Null when it is over the limit. */
  private static String readBody(HttpServletRequest request) throws IOException {
    if (request.getContentLength() > Limits.BYTES) {
      return null;
    }
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    byte[] chunk = new byte[4096];
    InputStream in = request.getInputStream();
    for (int size; body.size() <= Limits.BYTES && (size = in.read(chunk)) >= 0; ) {
      body.write(chunk, 0, size);
    }
    return body.size() > Limits.BYTES ? null : body.toString("UTF-8");
  }

  private void send(HttpServletRequest request, HttpServletResponse response, String reply) throws IOException {
    byte[] bytes = reply.getBytes(StandardCharsets.UTF_8);
    if (String.valueOf(request.getHeader("Accept-Encoding")).contains("gzip")
        && shouldCompressResponse(request, response, reply)) {
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      try (GZIPOutputStream packer = new GZIPOutputStream(packed)) {
        packer.write(bytes);
      }
      bytes = packed.toByteArray();
      response.setHeader("Content-Encoding", "gzip");
    }
    response.setContentType("application/json; charset=utf-8");
    response.setHeader("Content-Disposition", "attachment");
    response.setContentLength(bytes.length);
    response.getOutputStream().write(bytes);
  }

  private void refuse(int status, String reason) throws IOException {
    HttpServletResponse response = responses.get();
    if (!response.isCommitted()) {
      response.reset();
      response.setStatus(status);
      response.setContentType("text/plain; charset=utf-8");
      response.getOutputStream().write(reason.getBytes(StandardCharsets.UTF_8));
    }
  }

  public String processCall(String payload) throws SerializationException {
    RPCRequest call;
    try {
      call = RPC.decodeRequest(payload, target.getClass(), this);
    } catch (IncompatibleRemoteServiceException refusal) {
      log(refusal.getMessage());
      return RPC.encodeResponseForFailure(null, refusal);
    }
    onAfterRequestDeserialized(call);
    return RPC.invokeAndEncodeResponse(target, call.getMethod(), call.getParameters(), call.getSerializationPolicy());
  }

  @Override
  public final SerializationPolicy getSerializationPolicy(String moduleBaseUrl, String strongName) {
    SerializationPolicy known = policies.get(strongName);
    if (known != null) {
      return known;
    }
    SerializationPolicy found = doGetSerializationPolicy(requests.get(), moduleBaseUrl, strongName);
    if (found == null) {
      return RPC.getDefaultSerializationPolicy();
    }
    policies.put(strongName, found);
    return found;
  }

  /** Reads the policy file from the module's folder in this web application. Null when it is not there. */
  protected SerializationPolicy doGetSerializationPolicy(HttpServletRequest request, String moduleBaseUrl, String strongName) {
    if (!strongName.matches("\\w{1,64}")) {
      return null;
    }
    String name = SerializationPolicyLoader.getSerializationPolicyFileName(strongName);
    for (String folder : PolicyFolders.of(moduleBaseUrl, getServletContext().getResourcePaths("/"))) {
      try (InputStream file = getServletContext().getResourceAsStream(folder + name)) {
        if (file != null) {
          return SerializationPolicyLoader.loadFromStream(file);
        }
      } catch (IOException | ParseException | ClassNotFoundException failure) {
        log("Cannot read " + folder + name, failure);
        return null;
      }
    }
    log("The module's folder has no " + name + ", so only IsSerializable classes can travel");
    return null;
  }

  /** A page of another site cannot set the header that this asks for. */
  protected void checkPermutationStrongName() {
    if (getPermutationStrongName() == null) {
      throw new SecurityException("The request has no X-GWT-Permutation header");
    }
  }

  protected final String getPermutationStrongName() {
    return requests.get().getHeader("X-GWT-Permutation");
  }

  /** Logs the failure, and tells the client only that there was one. */
  protected void doUnexpectedFailure(Throwable failure) {
    log("A call has failed", failure);
    try {
      refuse(500, "The call has failed; the server's log says why.");
    } catch (IOException | IllegalStateException unanswered) {
      log("The client could not be told", unanswered);
    }
  }

  protected boolean shouldCompressResponse(HttpServletRequest request, HttpServletResponse response, String reply) {
    return reply.length() >= SHORTEST_TO_COMPRESS;
  }

  protected final HttpServletResponse getThreadLocalResponse() {
    return responses.get();
  }

  protected final HttpServletRequest getThreadLocalRequest() {
    return requests.get();
  }

  /** A hook for subclasses, as are the next two. */
  protected void onBeforeRequestDeserialized(String payload) {}

  protected void onAfterRequestDeserialized(RPCRequest call) {}

  protected void onAfterResponseSerialized(String reply) {}
}
