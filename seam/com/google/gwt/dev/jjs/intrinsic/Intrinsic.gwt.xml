<!-- What GWT's compiler brings to every module. gwt-user's Core inherits this name. -->
<module>
  <inherits name="jsinterop.annotations.Annotations"/>
  <inherits name="javaemul.internal.Internal"/>
  <inherits name="com.google.gwt.lang.LongLib"/>
</module>
