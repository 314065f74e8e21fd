<module rename-to="app">
  <inherits name="com.google.gwt.core.Core"/>
  <inherits name="elemental2.dom.Dom"/>
  <entry-point class="p.client.Elemental"/>
  <source path="client" includes="Out.java Elemental.java package-info.java"/>
</module>
