<module rename-to="app">
  <inherits name="com.google.gwt.user.User"/>
  <set-property name="user.agent" value="safari"/>
  <extend-configuration-property name="rpc.blacklist" value="p\.calls\.Model\.(Circle|Secret)"/>
  <extend-configuration-property name="rpc.blacklist" value="+.*Circle"/>
  <extend-configuration-property name="rpc.enhancedClasses" value="p.calls.Model.Stored"/>
  <entry-point class="p.calls.Main"/>
  <source path="calls"/>
</module>
