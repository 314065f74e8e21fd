<!-- What every module has: GWT, EntryPoint, JavaScriptObject, and the files that host pages expect. -->
<module>
  <source path="client"/>
  <public path="public"/>
</module>
