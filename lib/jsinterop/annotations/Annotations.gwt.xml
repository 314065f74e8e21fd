<module>
  <source path=""/>
</module>
