<!DOCTYPE ui:UiBinder SYSTEM "http://dl.google.com/gwt/DTD/xhtml.ent" [
  <!ENTITY % names SYSTEM "names.ent">
  %names;
]>
<ui:UiBinder xmlns:ui="urn:ui:com.google.gwt.uibinder" xmlns:g="urn:import:com.google.gwt.user.client.ui"
    xmlns:my="urn:import:p.binder" ui:defaultLocale="en"
    ui:generateKeys="com.google.gwt.i18n.server.keygen.MD5KeyGenerator">
  <ui:with field="values">Text here is a comment.</ui:with>
  <ui:with field="greeting" type="p.binder.Parts.Greeting">
    <ui:attributes word="Hello" name="{LARGE.name}"/>
  </ui:with>
  <ui:import field="p.binder.Parts.GAP"/>
  <ui:import field="p.binder.Parts.Size.*"/>
  <ui:image field="dot"/>
  <ui:image field="tiles" src="dot.png" repeatStyle="Horizontal" flipRtl="true"/>
  <ui:data field="note" src="note.txt" mimeType="text/x-note"/>
  <ui:style src="extra.css" import="com.google.gwt.user.cellview.client.CellList.Style">
    @external legacy;
    @sprite .tiled { gwt-image: "tiles"; }
    div > .two-words { font-style: italic; }
    .gwt-CellList-cellListWidget .legacy { color: blue; }
  </ui:style>
  <ui:style field="look" type="p.binder.Page.Look"><![CDATA[
    @def gap 5px;
    .loud { color: red; padding: gap; }
  ]]></ui:style>

  <g:HTMLPanel tag="section" addStyleNames="{style.legacy}">
    <p ui:field="styled" class="{look.loud} {style.from-file} {style.twoWords}">&shop; &copy;&nbsp;{x} &lt;a&gt; \ "</p>
    <div ui:field="sprite" class="{style.tiled}"/>
    <input value=" a  'b' " pattern="x{ 3}" title="\{not} {{this}}"/><br/>
    <a href="{values.script}" title="{values.hostile}">unsafe</a>
    <a href="{values.trusted}">trusted</a>
    <a href="#{values.self.hostile}">joined</a>
    <ui:text from="{values.hostile}"/> <ui:safehtml from="{values.bold}"/> <ui:safehtml from="{greeting}"/>
    <my:Parts.Greeting word="Hi" name="you"/>
    <table><tbody><tr><td><g:InlineLabel text="in a cell"/></td></tr></tbody></table>
    <g:InlineLabel ui:text="prefixed" g:title="too"/> <i ui:name="stray" ui:ph="alone">kept</i>
    <pre>
  kept	&lt;as   it is&gt;
      <b>but   not
        here</b>  end
</pre>
    <ui:msg>Run <pre>  two
      lines </pre></ui:msg>
    <ul><g:HTMLPanel tag="li">item</g:HTMLPanel></ul>

    <p title="A 'tip' &amp; { more}"><ui:attribute name="title" description="tooltip"/>
      <ui:msg meaning="verb">It's   <b class="x" lang="en">bold</b><br/> &amp; {braced}</ui:msg>
      <ui:msg>See <a href="/help" ui:ph="link"> help </a>, <span ui:field="inMessage"> this </span>
        <ui:ph name="mark" example="TM"> <sup> TM </sup> </ui:ph> <ui:ph name="value">1 &lt; 2</ui:ph></ui:msg>
      <ui:msg>Press <g:Button>the <i>button</i></g:Button>, <g:InlineLabel> a label </g:InlineLabel> or <g:SimpleCheckBox/></ui:msg>
      <ui:msg key="own">Has a key</ui:msg>
      <ui:msg>Has no translation</ui:msg>
    </p>
    <g:Label><ui:msg>Plain <ui:ph name="kept"> kept </ui:ph></ui:msg> and <ui:text from="{values.hostile}"/></g:Label>
    <g:Label text="Attribute"><ui:attribute name="text"/></g:Label>
    <g:Label>  one &amp;
      two  </g:Label>

    <g:Button ui:field="save" debugId="save" enabled="true" addStyleNames="a, b {look.loud}" addStyleDependentNames="big">
      Save <span ui:field="inButton">now</span>
    </g:Button>
    <g:TextBox ui:field="name" title="later" maxLength="9" alignment="RIGHT" textAlignment="center">start</g:TextBox>
    <g:Label ui:field="given" horizontalAlignment="right" pixelSize="10, {GAP}" width="5em"/>
    <g:Label id="oldName">named by id</g:Label>
    <my:Parts.Probe count="{values.boxed}" ratio="1.5e1" on="false" kind="SMALL" link="/a" gap="50%" corner="1,2" either="8"
        target="{last}" my:id="x"/>
    <my:Parts.Probe count="{values.half}" ratio="{values.half}" kind="{LARGE}" link="{values.trusted}"
        gap="{values.half}{values.unit}" either="{values.hostile}"/>
    <my:Parts.Badge name="level" level="{GAP}" title="set afterwards"/>
    <my:Parts.Probe count="-3" look="last" addStyleNames="added" addStyleDependentNames="dependent" styleName="first"/>
    <my:Parts.Probe look="last" addStyleDependentNames="dependent" stylePrimaryName="primary"/>
    <my:Parts.Probe level="2" uRL="old"/>
    <my:Parts.Made prefix="made"/>
    <my:Parts.Wrapper/>
    <my:Parts.Frame>
      <my:entry note="first" weight="2" last="true"><my:Parts.Wrapper/></my:entry>
      <my:entry><g:Label>second</g:Label></my:entry>
      <my:caption><g:Label>bounded</g:Label></my:caption>
      <my:entry/>
      <my:topbar><g:Label>top</g:Label></my:topbar>
    </my:Parts.Frame>
    <g:Image resource="{dot}" altText="dot"/>
    <g:RadioButton name="group" value="true">radio</g:RadioButton>
    <g:LazyPanel ui:field="lazy"><g:Label ui:field="late">lazy</g:Label></g:LazyPanel>
    <g:Label ui:field="last" title="a later field"/>
  </g:HTMLPanel>
</ui:UiBinder>
