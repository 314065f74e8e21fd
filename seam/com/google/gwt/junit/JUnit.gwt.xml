<!-- What tests can use. "gwtc test" adds it to their module. The settings are those of GWT's own runner. -->
<module>
  <inherits name="com.google.gwt.logging.Logging"/>
  <inherits name="com.google.gwt.user.User"/>
  <inherits name="junit.Framework"/>
  <inherits name="org.Testing"/>
  <set-property name="jre.debugMode" value="ENABLED"/>
  <set-property name="gwt.logging.developmentModeHandler" value="DISABLED"/>
  <define-property name="gwt.strictCspTestingEnabled" values="true,false"/>
  <set-property name="gwt.strictCspTestingEnabled" value="false"/>
  <source path="" includes="*.java"/>
  <source path="client"/>
  <source path="tools"/>
</module>
