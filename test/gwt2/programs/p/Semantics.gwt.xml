<module rename-to="app">
  <inherits name="com.google.gwt.core.Core"/>
  <inherits name="com.google.gwt.user.User"/>
  <inherits name="com.google.gwt.typedarrays.TypedArrays"/>
  <inherits name="com.google.gwt.logging.Logging"/>
  <set-property name="user.agent" value="safari"/>
  <set-property name="gwt.logging.enabled" value="WARNING"/>
  <define-property name="flavour" values="sweet,sour"/>
  <set-property name="flavour" value="sour"/>
  <define-configuration-property name="topping" is-multi-valued="false"/>
  <set-configuration-property name="topping" value="nuts"/>
  <entry-point class="p.client.Semantics"/>
  <source path="client" includes="Out.java Semantics.java package-info.java"/>
</module>
