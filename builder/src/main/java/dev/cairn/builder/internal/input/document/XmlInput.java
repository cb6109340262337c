package dev.cairn.builder.internal.input.document;

import dev.cairn.text.error.BadInput;
import dev.cairn.text.io.Lines;
import java.io.IOException;
import java.util.MissingResourceException;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Streams XML. No document type is read, so no entity is ever resolved: using one is an error. */
public final class XmlInput {
    private final BoundedText text;
    private final XMLStreamReader xml;

    /** Takes each event. An {@link IllegalArgumentException} is a fault of the input, and gets its line. */
    public interface Handler {
        void take(int event, XmlInput input) throws IOException;
    }

    private XmlInput(BoundedText text, XMLStreamReader xml) {
        this.text = text;
        this.xml = xml;
    }

    public static void read(Lines lines, Handler handler) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        BoundedText text = new BoundedText(lines, "<");
        try {
            new XmlInput(text, factory.createXMLStreamReader(text)).pump(handler);
        } catch (XMLStreamException
                | IllegalArgumentException
                | MissingResourceException
                | IndexOutOfBoundsException e) {
            int line = e instanceof XMLStreamException fault && fault.getLocation() != null
                    ? fault.getLocation().getLineNumber()
                    : 1;
            throw new BadInput(
                    text.where(line),
                    "the XML is damaged or cut short: "
                            + BadInput.printable(String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "")));
        }
    }

    private void pump(Handler handler) throws IOException, XMLStreamException {
        try {
            for (int depth = 0; xml.hasNext(); ) {
                int event = xml.next();
                if (event == XMLStreamConstants.START_ELEMENT && ++depth > BoundedText.DEEPEST)
                    throw new IllegalArgumentException("it is nested too deeply");
                if (event == XMLStreamConstants.END_ELEMENT) depth--;

                handler.take(event, this);
            }
        } catch (IllegalArgumentException e) {
            throw new BadInput(where(), String.valueOf(e.getMessage()));
        }
    }

    public BoundedText text() {
        return text;
    }

    public String where() {
        return text.where(xml.getLocation().getLineNumber());
    }

    /** The name of the element that begins or ends. */
    public String name() {
        return xml.getLocalName();
    }

    public String attribute(String name) {
        String value = xml.getAttributeValue(null, name);
        if (value == null) throw new IllegalArgumentException("a " + name() + " has no " + name);
        return value;
    }

    public String attribute(String name, String usual) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), usual);
    }

    public String characters() {
        return xml.getText();
    }
}
