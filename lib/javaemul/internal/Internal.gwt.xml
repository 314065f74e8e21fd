<!-- The names of GWT's own JRE that libraries use. -->
<module>
  <source path=""/>
</module>
