<!-- Implements the interfaces that extend ImageBundle. A part of com.google.gwt.user.User. -->
<module>
  <inherits name="com.google.gwt.user.UserAgent"/>

  <generate-with class="com.google.gwt.user.rebind.ui.ImageBundleGenerator">
    <when-type-assignable class="com.google.gwt.user.client.ui.ImageBundle"/>
  </generate-with>
</module>
