<!-- Makes proxies for the interfaces that extend RemoteService. A part of com.google.gwt.user.User. -->
<module>
  <inherits name="com.google.gwt.user.UserAgent"/>
  <inherits name="com.google.gwt.http.HTTP"/>

  <!-- Types are always versioned, so the first of these changes nothing. -->
  <define-property name="gwt.enforceRPCTypeVersioning" values="true,false"/>
  <set-property name="gwt.enforceRPCTypeVersioning" value="true"/>
  <define-property name="gwt.suppressNonStaticFinalFieldWarnings" values="true,false"/>
  <set-property name="gwt.suppressNonStaticFinalFieldWarnings" value="false"/>

  <generate-with class="com.google.gwt.user.rebind.rpc.ServiceInterfaceProxyGenerator">
    <when-type-assignable class="com.google.gwt.user.client.rpc.RemoteService"/>
  </generate-with>
</module>
