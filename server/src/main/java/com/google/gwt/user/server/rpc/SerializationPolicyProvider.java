package com.google.gwt.user.server.rpc;

/** Finds the policy that a client names in its request. */
public interface SerializationPolicyProvider {
  SerializationPolicy getSerializationPolicy(String moduleBaseUrl, String strongName);
}
