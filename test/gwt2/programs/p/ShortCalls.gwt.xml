<module rename-to="app">
  <inherits name="p.Calls"/>
  <inherits name="com.google.gwt.user.RemoteServiceObfuscateTypeNames"/>
  <set-property name="rpc.XserializeFinalFields" value="true"/>
</module>
