<!-- What every module has: GWT, EntryPoint, JavaScriptObject, and the files that host pages expect. -->
<module>
  <inherits name="jsinterop.annotations.Annotations"/>
  <inherits name="javaemul.internal.Internal"/>
  <inherits name="com.google.gwt.lang.LongLib"/>
  <!-- jsinterop-base reads it. -->
  <define-configuration-property name="jre.checkedMode" is-multi-valued="false"/>
  <set-configuration-property name="jre.checkedMode" value="DISABLED"/>
  <source path="client"/>
  <public path="public"/>
</module>
