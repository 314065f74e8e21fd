<!-- What every module has: GWT, EntryPoint, JavaScriptObject, and the files that host pages expect. -->
<module>
  <inherits name="jsinterop.annotations.Annotations"/>
  <inherits name="javaemul.internal.Internal"/>
  <inherits name="com.google.gwt.lang.LongLib"/>
  <source path="client"/>
  <public path="public"/>
</module>
