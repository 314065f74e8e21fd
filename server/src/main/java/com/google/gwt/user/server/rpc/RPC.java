package com.google.gwt.user.server.rpc;

import com.google.gwt.user.client.rpc.IncompatibleRemoteServiceException;
import com.google.gwt.user.client.rpc.RemoteService;
import com.google.gwt.user.client.rpc.SerializationException;
import com.google.gwt.user.server.rpc.impl.MarkerPolicy;
import com.google.gwt.user.server.rpc.impl.ServerReader;
import com.google.gwt.user.server.rpc.impl.ServerWriter;
import com.google.gwt.user.server.rpc.impl.WireType;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The steps of a call, for those who serve it without {@link RemoteServiceServlet}. */
public final class RPC {
  private static final SerializationPolicy BY_MARKER = new MarkerPolicy();

  private RPC() {}

  /** Lets through the JRE's types and what implements {@code IsSerializable}. */
  public static SerializationPolicy getDefaultSerializationPolicy() {
    return BY_MARKER;
  }

  public static RPCRequest decodeRequest(String payload) {
    return decodeRequest(payload, null, null);
  }

  public static RPCRequest decodeRequest(String payload, Class<?> implementation) {
    return decodeRequest(payload, implementation, null);
  }

  /** Whatever is wrong with the payload, it throws {@link IncompatibleRemoteServiceException}. */
  public static RPCRequest decodeRequest(String payload, Class<?> implementation, SerializationPolicyProvider policies) {
    if (payload.isEmpty()) {
      throw new IllegalArgumentException("The request is empty");
    }
    try {
      ServerReader in = new ServerReader(payload);
      String moduleBaseUrl = in.readString();
      String strongName = in.readString();
      SerializationPolicy policy = policies == null ? BY_MARKER : policies.getSerializationPolicy(moduleBaseUrl, strongName);
      Class<?> service = WireType.load(in.readString());
      boolean isService = service.isInterface() && RemoteService.class.isAssignableFrom(service);
      if (!isService || (implementation != null && !service.isAssignableFrom(implementation))) {
        throw new SerializationException("This is not the service that was asked for");
      }
      Method method = readMethod(in, service);
      return new RPCRequest(method, in.readArguments(method, service, policy), policy);
    } catch (SerializationException refusal) {
      throw new IncompatibleRemoteServiceException(refusal.getMessage(), refusal);
    } catch (RuntimeException | StackOverflowError malformed) {
      throw new IncompatibleRemoteServiceException("The request is malformed", malformed);
    }
  }

  private static Method readMethod(ServerReader in, Class<?> service) throws SerializationException {
    String name = in.readString();
    int count = in.readLength();
    List<String> types = new ArrayList<>();
    while (types.size() < Math.min(count, 256)) {
      types.add(WireType.nameIn(in.readString()));
    }
    Method found = null;
    for (Method method : service.getMethods()) {
      if (method.getName().equals(name) && Modifier.isAbstract(method.getModifiers())) {
        List<String> declared = new ArrayList<>();
        for (Class<?> type : method.getParameterTypes()) {
          declared.add(WireType.nameOf(type));
        }
        // Of an override and what it overrides, the client reads the narrower result.
        if (declared.equals(types) && (found == null || found.getReturnType().isAssignableFrom(method.getReturnType()))) {
          found = method;
        }
      }
    }
    if (found == null) {
      throw new SerializationException(service.getName() + " has no such method");
    }
    return found;
  }

  public static String invokeAndEncodeResponse(Object target, Method method, Object[] arguments)
      throws SerializationException {
    return invokeAndEncodeResponse(target, method, arguments, BY_MARKER);
  }

  public static String invokeAndEncodeResponse(Object target, Method method, Object[] arguments, SerializationPolicy policy)
      throws SerializationException {
    Object result;
    try {
      result = method.invoke(target, arguments);
    } catch (InvocationTargetException thrown) {
      return encodeResponseForFailure(method, thrown.getCause(), policy);
    } catch (IllegalAccessException | IllegalArgumentException refusal) {
      throw new SecurityException("Cannot call " + method, refusal);
    }
    return encodeResponseForSuccess(method, result, policy);
  }

  public static String encodeResponseForSuccess(Method method, Object result) throws SerializationException {
    return encodeResponseForSuccess(method, result, BY_MARKER);
  }

  public static String encodeResponseForSuccess(Method method, Object result, SerializationPolicy policy)
      throws SerializationException {
    Class<?> declared = method.getReturnType();
    if (result != null && !declared.isPrimitive() && !declared.isInstance(result)) {
      throw new IllegalArgumentException(method + " cannot return a " + result.getClass().getName());
    }
    return new ServerWriter(policy).reply("//OK", declared, result);
  }

  public static String encodeResponseForFailure(Method method, Throwable thrown) throws SerializationException {
    return encodeResponseForFailure(method, thrown, BY_MARKER);
  }

  /** With a method, {@code thrown} must be of a class that it declares. */
  public static String encodeResponseForFailure(Method method, Throwable thrown, SerializationPolicy policy)
      throws SerializationException {
    if (method != null && Arrays.stream(method.getExceptionTypes()).noneMatch(type -> type.isInstance(thrown))) {
      throw new UnexpectedException(method + " has thrown " + thrown + ", which it does not declare", thrown);
    }
    return new ServerWriter(policy).reply("//EX", Throwable.class, thrown);
  }
}
