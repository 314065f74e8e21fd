<!-- What tests can use. "gwtc test" adds it to their module. -->
<module>
  <inherits name="com.google.gwt.user.User"/>
  <inherits name="junit.Framework"/>
  <inherits name="org.Testing"/>
  <source path="client"/>
  <source path="tools"/>
</module>
