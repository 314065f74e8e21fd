<module rename-to="app">
  <inherits name="com.google.gwt.core.Core"/>
  <entry-point class="p.client.Interop"/>
  <source path="client" includes="Out.java Interop.java package-info.java"/>
</module>
