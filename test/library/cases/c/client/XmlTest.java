package c.client;

import static org.junit.Assert.assertThrows;

import com.google.gwt.xml.client.*;

public class XmlTest extends Case {
  public void testNodesKeepTheirKindsAndOrder() {
    Element note = XMLParser.parse("<note to='A &amp; B'>hi<!--c--><![CDATA[<raw>]]></note>").getDocumentElement();
    assertEquals("A & B", note.getAttribute("to"));
    assertEquals("hi", ((Text) note.getFirstChild()).getData());
    assertEquals(Node.COMMENT_NODE, note.getChildNodes().item(1).getNodeType());
    assertEquals("<raw>", ((CDATASection) note.getLastChild()).getData());
    assertEquals(note, note.getLastChild().getParentNode());
  }

  public void testWhatIsBuiltIsWrittenWithEscapes() {
    Document document = XMLParser.createDocument();
    Element sum = document.createElement("sum");
    document.appendChild(sum);
    sum.appendChild(document.createTextNode("1 < 2 & 3"));
    assertEquals("<sum>1 &lt; 2 &amp; 3</sum>", sum.toString());
  }

  public void testADocumentIsWrittenAlikeInEveryBrowser() {
    Document document = XMLParser.parse("<?xml version='1.0'?>\n<!--head-->\n<r/>\n<!--tail-->");
    assertEquals("<!--head--><r/><!--tail-->", document.toString());
  }

  public void testWhitespaceGoesOnlyWhereItStandsAlone() {
    Document document = XMLParser.parse("<list>\n  <item> a </item>\n</list>");
    XMLParser.removeWhitespace(document);
    assertEquals("<list><item> a </item></list>", document.getDocumentElement().toString());
  }

  public void testAPrefixIsNoPartOfTheNameThatIsSearched() {
    Node found = XMLParser.parse("<r xmlns:p='urn:p'><p:x/></r>").getElementsByTagName("x").item(0);
    assertEquals("p", found.getPrefix());
    assertEquals("urn:p", found.getNamespaceURI());
  }

  public void testACloneIsIndependent() {
    Element original = XMLParser.parse("<a><b/></a>").getDocumentElement();
    Node copy = original.cloneNode(true);
    copy.removeChild(copy.getFirstChild());
    assertTrue(original.hasChildNodes());
    assertFalse(copy.hasChildNodes());
  }

  public void testFaultsAreDomExceptions() {
    assertThrows(DOMException.class, () -> XMLParser.parse("<a><b></a>"));
    Element root = XMLParser.parse("<a><b/></a>").getDocumentElement();
    assertThrows(DOMException.class, () -> root.getFirstChild().appendChild(root));
  }
}
