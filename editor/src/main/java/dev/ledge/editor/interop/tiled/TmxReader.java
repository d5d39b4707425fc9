package dev.ledge.editor.interop.tiled;

import dev.ledge.editor.interop.foreign.Allowance;
import dev.ledge.editor.interop.foreign.Intake;
import dev.ledge.editor.interop.foreign.Node;
import dev.ledge.runtime.format.LedgeException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Set;
import java.util.StringTokenizer;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads Tiled's XML into the shape of Tiled's JSON, so that one converter serves both. It resolves no entities. */
final class TmxReader {
    /** Elements that gather in a list, with the list's key. */
    private static final Map<String, String> LISTED = Map.ofEntries(
            Map.entry("tileset", "tilesets"),
            Map.entry("layer", "layers"),
            Map.entry("objectgroup", "layers"),
            Map.entry("imagelayer", "layers"),
            Map.entry("group", "layers"),
            Map.entry("object", "objects"),
            Map.entry("tile", "tiles"),
            Map.entry("chunk", "chunks"),
            Map.entry("wangcolor", "colors"),
            Map.entry("wangtile", "wangtiles"),
            Map.entry("item", "items"));

    /** Elements that are lists. */
    private static final Set<String> LISTS = Set.of("properties", "animation", "wangsets", "terraintypes");

    private static final Set<String> KNOWN = Set.of(
            "tileoffset",
            "text",
            "grid",
            "transformations",
            "editorsettings",
            "chunksize",
            "export",
            "wangcornercolor",
            "wangedgecolor");

    private static final Map<String, String> IMAGE_KEYS = Map.of(
            "source",
            "image",
            "width",
            "imagewidth",
            "height",
            "imageheight",
            "trans",
            "transparentcolor",
            "data",
            "imagedata");

    private static final int LONGEST_PROLOGUE = 4096;

    private final Path file;
    private final XMLStreamReader xml;
    private final Intake intake;

    /** What has been read of an element. */
    private static final class Element {
        final String tag;
        final Node place;
        final List<Node> fields = new ArrayList<>();
        final Map<String, List<Node>> lists = new LinkedHashMap<>();
        final StringBuilder text = new StringBuilder();

        Element(String tag, Node place) {
            this.tag = tag;
            this.place = place;
        }

        void list(String key, Node item) {
            lists.computeIfAbsent(key, unused -> new ArrayList<>()).add(item);
        }

        boolean holdsCells() {
            return tag.equals("data") || tag.equals("chunk");
        }

        Node node() {
            List<Node> all = new ArrayList<>(fields);
            lists.forEach((key, items) -> all.add(place.holdingItems(key, items)));
            return place.holdingFields(tag, all);
        }
    }

    private TmxReader(Path file, XMLStreamReader xml, Intake intake) {
        this.file = file;
        this.xml = xml;
        this.intake = intake;
    }

    /** The file's top element, {@linkplain Node#name named} by its tag. */
    static Node read(Path file, String text, Intake intake) throws LedgeException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        // Newer versions of Java count every &amp; against these, and no other entity can be declared.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        try {
            return new TmxReader(
                            file, factory.createXMLStreamReader(new StringReader(withoutDoctype(file, text))), intake)
                    .document();
        } catch (XMLStreamException e) {
            Location at = e.getLocation();
            String said = String.valueOf(e.getMessage())
                    .replaceFirst("(?s).*?Message: ", "")
                    .replaceAll("\\p{Cntrl}", " ");
            throw Node.at(
                            file,
                            at == null ? 1 : Math.max(1, at.getLineNumber()),
                            at == null ? 1 : Math.max(1, at.getColumnNumber()))
                    .error("this is not valid XML. " + said);
        } catch (MissingResourceException unworded) {
            // The parser has no words for some faults in a DOCTYPE.
            throw Node.at(file, 1, 1).error("this is not valid XML.");
        }
    }

    /** Old maps name a document type on the web, which tells nothing. One that declares things itself is refused. */
    private static String withoutDoctype(Path file, String text) throws LedgeException {
        int start = text.substring(0, Math.min(text.length(), LONGEST_PROLOGUE)).indexOf("<!DOCTYPE");
        if (start < 0) {
            return text;
        }
        int end = text.indexOf('>', start);
        if (end < 0 || text.substring(start, end).contains("[")) {
            throw Node.at(
                            file,
                            (int) text.substring(0, start + 1).lines().count(),
                            start - text.lastIndexOf('\n', start))
                    .error(
                            "this DOCTYPE declares entities, which Ledge does not read and Tiled does not write. Remove it.");
        }
        return text.substring(0, start)
                + text.substring(start, end + 1).replaceAll("[^\n]", " ")
                + text.substring(end + 1);
    }

    private Node document() throws XMLStreamException, LedgeException {
        while (!xml.isStartElement()) {
            if (xml.next() == XMLStreamConstants.DTD) {
                throw new XMLStreamException("A DOCTYPE must come first, and only once.", xml.getLocation());
            }
        }
        Node top = element(1).node();
        while (xml.hasNext()) {
            xml.next();
        }
        return top;
    }

    private Element element(int depth) throws XMLStreamException, LedgeException {
        Location at = xml.getLocation();
        Element element = new Element(
                xml.getLocalName().toLowerCase(Locale.ROOT), Node.at(file, at.getLineNumber(), at.getColumnNumber()));
        intake.allowance().spendValues(1 + xml.getAttributeCount(), element.place);
        if (depth >= Allowance.DEEPEST_NESTING) {
            throw element.place.error("the XML is nested " + Allowance.DEEPEST_NESTING + " deep, which is the limit.");
        }
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            element.fields.add(element.place.holding(xml.getAttributeLocalName(i), xml.getAttributeValue(i)));
        }
        for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
            if (event == XMLStreamConstants.START_ELEMENT
                    && element.holdsCells()
                    && xml.getLocalName().equalsIgnoreCase("tile")) {
                element.text.append(cell()).append(',');
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                adopt(element, element(depth + 1));
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                element.text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
            }
        }
        String key = element.holdsCells()
                ? "data"
                : element.tag.equals("text") ? "text" : element.tag.equals("property") ? "content" : "";
        if (!key.isEmpty()) {
            element.fields.add(element.place.holding(key, element.text.toString()));
        }
        return element;
    }

    /** A cell that is an element of its own becomes a number of CSV, which takes a twentieth of the room. */
    private String cell() throws XMLStreamException {
        String gid = "0";
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            gid = xml.getAttributeLocalName(i).equalsIgnoreCase("gid") ? xml.getAttributeValue(i) : gid;
        }
        xml.getElementText();
        return gid;
    }

    private void adopt(Element parent, Element child) throws LedgeException {
        Node place = child.place;
        if (LISTS.contains(parent.tag)) {
            parent.list(parent.tag, child.node());
            return;
        }
        switch (child.tag) {
            case "ellipse", "point", "capsule" -> parent.fields.add(place.holding(child.tag, "true"));
            case "polygon", "polyline" ->
                parent.fields.add(
                        place.holdingItems(child.tag, points(child.node().get("points"))));
            case "data" -> parent.fields.addAll(child.node().fields());
            case "image" -> {
                for (Node field : child.fields) {
                    String key = IMAGE_KEYS.get(field.name().toLowerCase(Locale.ROOT));
                    if (key != null) {
                        parent.fields.add(field.holding(key, field.bulk()));
                    }
                }
            }
            default -> adoptWhole(parent, child);
        }
    }

    private void adoptWhole(Element parent, Element child) {
        String list = LISTED.get(child.tag);
        if (LISTS.contains(child.tag)) {
            child.lists.getOrDefault(child.tag, List.of()).forEach(item -> parent.list(child.tag, item));
        } else if (list == null || parent.tag.equals("template") || parent.tag.equals("tile")) {
            if (list == null && !KNOWN.contains(child.tag)) {
                intake.losses().add("These elements are not part of Tiled's format, and were left out", child.tag);
            }
            parent.fields.add(child.node());
        } else {
            if (list.equals("layers")) {
                child.fields.add(child.place.holding("type", child.tag.equals("layer") ? "tilelayer" : child.tag));
            }
            parent.list(list, child.node());
        }
    }

    private List<Node> points(Node stated) throws LedgeException {
        List<Node> points = new ArrayList<>();
        for (StringTokenizer pairs = new StringTokenizer(stated.bulk()); pairs.hasMoreTokens(); ) {
            String[] pair = pairs.nextToken().split(",", 3);
            if (pair.length != 2) {
                throw stated.mustBe("pairs of numbers, such as \"0,0 16,8\"");
            }
            intake.allowance().spendValues(3, stated);
            points.add(stated.holdingFields(
                    "points", List.of(stated.holding("x", pair[0]), stated.holding("y", pair[1]))));
        }
        return points;
    }
}
