<ui:UiBinder xmlns:ui="urn:ui:com.google.gwt.uibinder" xmlns:g="urn:import:com.google.gwt.user.client.ui"
    xmlns:my="urn:import:p.binder">
  <ui:import field="p.binder.Parts.*"/>
  <ui:image field="dot"/>
  <g:FlowPanel tag="main">
    <g:AbsolutePanel>
      <g:at left="1" top="{GAP}"><g:Label>placed</g:Label></g:at>
      <g:Label>flowing</g:Label>
    </g:AbsolutePanel>
    <g:HorizontalPanel verticalAlignment="bottom">
      <g:cell width="5em" height="2em" horizontalAlignment="ALIGN_RIGHT" verticalAlignment="middle"><g:Label>a</g:Label></g:cell>
      <my:Parts.Wrapper/>
    </g:HorizontalPanel>
    <g:DockPanel horizontalAlignment="center">
      <g:Dock direction="NORTH" height="9px"><g:Label>north</g:Label></g:Dock>
      <g:Dock direction="CENTER"><g:Label>center</g:Label></g:Dock>
    </g:DockPanel>
    <g:DockLayoutPanel ui:field="dock" unit="PCT">
      <g:center><g:Label>center</g:Label></g:center>
      <g:north size="10"><g:Label>north</g:Label></g:north>
      <g:lineEnd size="7.5"><g:Label>end</g:Label></g:lineEnd>
    </g:DockLayoutPanel>
    <g:SplitLayoutPanel ui:field="split">
      <g:west size="20"><g:Label>west</g:Label></g:west>
    </g:SplitLayoutPanel>
    <g:LayoutPanel ui:field="layers">
      <g:layer left="1em" width="50%" bottom="2" top="3px"><g:Label>layer</g:Label></g:layer>
      <g:layer right="1px" width="2px" bottom="3px" height="4px"><g:Label>corner</g:Label></g:layer>
    </g:LayoutPanel>
    <g:StackLayoutPanel ui:field="stacks">
      <g:stack><g:header size="20"><b>first</b></g:header><g:Label>a</g:Label></g:stack>
      <g:stack><g:customHeader size="30"><g:Label>second</g:Label></g:customHeader><g:Label>b</g:Label></g:stack>
    </g:StackLayoutPanel>
    <g:TabLayoutPanel ui:field="tabs" barHeight="2" barUnit="EM">
      <g:tab><g:header><b><ui:msg>First tab</ui:msg></b></g:header><g:Label><ui:msg>First page</ui:msg></g:Label></g:tab>
      <g:tab><g:customHeader><g:Label>second</g:Label></g:customHeader><g:Label>b</g:Label></g:tab>
    </g:TabLayoutPanel>
    <my:Parts.Tabs barHeight="2.5" barUnit="EM"/>
    <my:Parts.NamedTabs name="named" barHeight="9"/>
    <my:Parts.Docks/>
    <my:Parts.Stacks unit="PT"/>
    <my:Parts.Picky><my:Parts.Wrapper/><g:Label/></my:Parts.Picky>
    <g:DialogBox ui:field="given" autoHide="true" modal="false"/>
    <g:TabPanel>
      <g:Tab text="a &amp; b"><g:Label>a</g:Label></g:Tab>
      <g:Tab><g:TabHTML><i>b</i></g:TabHTML><g:Label>b</g:Label></g:Tab>
    </g:TabPanel>
    <g:StackPanel><g:Label g:StackPanel-text="title">a</g:Label><g:Label>b</g:Label></g:StackPanel>
    <g:DisclosurePanel open="true">
      <g:header openImage="{dot}" closedImage="{dot}">a &amp; b</g:header>
      <g:Label>body</g:Label>
    </g:DisclosurePanel>
    <g:DisclosurePanel><g:customHeader><g:Label>custom</g:Label></g:customHeader></g:DisclosurePanel>
    <g:Grid>
      <g:row styleName="head"><g:cell styleName="first"><b>html</b></g:cell></g:row>
      <g:row><g:cell>a</g:cell><g:customCell><g:Label>b</g:Label></g:customCell></g:row>
    </g:Grid>
    <g:ListBox><g:item> a &amp; b </g:item><g:item value="2">second</g:item></g:ListBox>
    <g:MenuBar>
      <g:MenuItem><b>File</b>
        <g:MenuBar ui:field="submenu" vertical="true"><g:MenuItem text="Open"/><g:MenuItemSeparator/></g:MenuBar>
      </g:MenuItem>
    </g:MenuBar>
    <g:Tree><g:TreeItem text="branch" state="true"><g:TreeItem text="leaf"/><g:Label>widget</g:Label></g:TreeItem></g:Tree>
    <g:ToggleButton ui:field="toggle"><g:upFace><b>up</b></g:upFace><g:downFace image="{dot}"/></g:ToggleButton>
    <g:CaptionPanel captionText="caption"><g:Label>a</g:Label></g:CaptionPanel>
    <g:DialogBox ui:field="dialog" autoHide="true" modal="false"><g:caption><b>title</b></g:caption><g:Label>a</g:Label></g:DialogBox>
    <g:DialogBox ui:field="custom"><g:customCaption><my:Parts.Heading>own</my:Parts.Heading></g:customCaption></g:DialogBox>
    <g:DateLabel format="{YEAR}" timezone="{ZONE}" value="{DAY}"/>
    <g:DateLabel customFormat="d/M HH" timezoneOffset="120" value="{DAY}"/>
    <g:DateLabel predefinedFormat="YEAR_MONTH" timezoneOffset="0" value="{DAY}"/>
    <g:NumberLabel format="{PADDED}" value="{AMOUNT}"/>
    <g:NumberLabel predefinedFormat="CURRENCY" currencyCode="USD" value="{AMOUNT}"/>
    <g:NumberLabel customFormat="0.0" value="{AMOUNT}"/>
    <g:RenderablePanel>
      <div ui:field="rendered">outer</div>
      <g:RenderablePanel><g:Label>inner</g:Label></g:RenderablePanel>
    </g:RenderablePanel>
  </g:FlowPanel>
</ui:UiBinder>
