package dev.steinet.formats.internal.read.xml;

import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.text.Text;
import dev.steinet.model.Limits;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** An XML element with all that it holds. Names are in lower case and without prefix. */
public final class XmlElement {
    private static final Pattern START =
            Pattern.compile("(?i)\\s*+<([?!]|(\\w+:)?(kml|gpx|graphml|svg|document)\\b|[\\w:]+[^>]*+>\\s*+<)");

    private interface Parser<T> {
        T parse(XMLStreamReader xml) throws XMLStreamException;
    }

    private final String name;
    private final long line;
    private final Map<String, String> attributes = new HashMap<>();
    private final List<XmlElement> children = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();

    private XmlElement(XMLStreamReader xml) {
        name = plain(xml.getLocalName());
        line = xml.getLocation().getLineNumber();
        for (int index = 0; index < xml.getAttributeCount(); index++) {
            attributes.put(plain(xml.getAttributeLocalName(index)), xml.getAttributeValue(index));
        }
    }

    public static boolean matches(String head) {
        return START.matcher(head).lookingAt();
    }

    public static String rootName(Source source) {
        return parse(source, xml -> {
            while (!xml.isStartElement()) {
                xml.next();
            }
            return plain(xml.getLocalName());
        });
    }

    /** Visits the elements of these names, but none within another. */
    public static void forEach(Source source, Set<String> names, Consumer<XmlElement> visitor) {
        var unused = parse(source, xml -> {
            scan(source, xml, names, visitor);
            return xml;
        });
    }

    /** No DTD is read, so no entity is resolved and nothing is fetched. */
    private static <T> T parse(Source source, Parser<T> parser) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Since JDK 24 these count each &lt; and stop at 100,000. With no DTD an entity cannot outgrow its file.
        for (String limit : List.of("maxGeneralEntitySizeLimit", "totalEntitySizeLimit", "maxElementDepth")) {
            factory.setProperty("jdk.xml." + limit, 0);
        }
        factory.setProperty("jdk.xml.elementAttributeLimit", Limits.MAX_COLUMNS);
        // Files in the wild use prefixes that they never declare.
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        if (source.head().matches("(?s).*<!DOCTYPE[^>]*\\[.*")) {
            throw source.error("declares entities or other rules in its DOCTYPE, which are never read; remove them");
        }
        return source.readText(reader -> {
            try {
                return parser.parse(factory.createXMLStreamReader(withoutLeadingSpace(reader)));
            } catch (XMLStreamException malformed) {
                throw source.error(
                        malformed.getLocation() == null
                                ? 0
                                : malformed.getLocation().getLineNumber(),
                        "malformed XML: "
                                + Objects.toString(malformed.getMessage()).replaceFirst("(?s).*?Message: ", ""));
            }
        });
    }

    public String name() {
        return name;
    }

    public long line() {
        return line;
    }

    public String attribute(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    public String text() {
        return Text.strip(text.toString());
    }

    /** Returns the text of the first child of this name, or nothing. */
    public String text(String child) {
        return children(child).findFirst().map(element -> element.text()).orElse("");
    }

    public Stream<XmlElement> children() {
        return children.stream();
    }

    public Stream<XmlElement> children(String wanted) {
        return children.stream().filter(child -> child.name.equals(wanted));
    }

    public Stream<XmlElement> descendants(String wanted) {
        return children.stream()
                .flatMap(child -> child.name.equals(wanted) ? Stream.of(child) : child.descendants(wanted));
    }

    private static void scan(Source source, XMLStreamReader xml, Set<String> names, Consumer<XmlElement> visitor)
            throws XMLStreamException {
        Deque<XmlElement> open = new ArrayDeque<>();
        int depth = 0;
        while (xml.hasNext()) {
            int event = xml.next();
            if (xml.isStartElement()) {
                if (++depth > Limits.MAX_NESTING) {
                    throw source.error(
                            xml.getLocation().getLineNumber(),
                            "the XML is nested deeper than the limit of " + Limits.MAX_NESTING + " levels");
                }
                if (!open.isEmpty() || names.contains(plain(xml.getLocalName()))) {
                    open.push(new XmlElement(xml));
                }
            } else if (xml.isEndElement()) {
                depth--;
                if (open.size() == 1) {
                    visitor.accept(open.pop());
                } else if (!open.isEmpty()) {
                    XmlElement closed = open.pop();
                    open.element().children.add(closed);
                }
            } else if ((xml.isCharacters() || event == XMLStreamReader.CDATA) && !open.isEmpty()) {
                StringBuilder text = open.element().text;
                // Only lines and polygons, which are skipped, have so much text.
                if (text.length() <= Limits.MAX_LINE_LENGTH) {
                    text.append(xml.getText());
                }
            }
        }
    }

    private static BufferedReader withoutLeadingSpace(BufferedReader reader) throws IOException {
        do {
            reader.mark(1);
        } while (Character.isWhitespace(reader.read()));
        reader.reset();
        return reader;
    }

    private static String plain(String name) {
        return name.substring(name.indexOf(':') + 1).toLowerCase(Locale.ROOT);
    }
}
