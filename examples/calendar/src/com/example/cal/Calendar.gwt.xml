<module>
  <inherits name="com.google.gwt.user.User"/>
  <inherits name="com.google.gwt.user.theme.Theme"/>
  <inherits name="com.google.gwt.i18n.I18N"/>
  <entry-point class="com.example.cal.client.CalendarApp"/>
  <stylesheet src="Calendar.css"/>
  <servlet path="/spelling" class="com.example.cal.server.spelling.SpellingServiceImpl"/>

  <!-- English is the default. -->
  <extend-property name="locale" values="de,ja"/>

  <!-- The first day of the week is chosen when the page loads: each choice is compiled into a script of its own. -->
  <define-property name="week.start" values="sunday,monday"/>
  <property-provider name="week.start"><![CDATA[
    var asked = new URLSearchParams(location.search).get("week") || __gwt_getMetaProperty("week.start");
    return __gwt_isKnownPropertyValue("week.start", asked) ? asked : "sunday";
  ]]></property-provider>

  <replace-with class="com.example.cal.client.MondayWeek">
    <when-type-is class="com.example.cal.client.Week"/>
    <when-property-is name="week.start" value="monday"/>
  </replace-with>
</module>
