package dev.ledge.runtime;

import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.format.JsonText;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.AudioProperties;
import dev.ledge.runtime.model.BodyProperties;
import dev.ledge.runtime.model.Buses;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Clip;
import dev.ledge.runtime.model.CustomProperty;
import dev.ledge.runtime.model.ImageLayer;
import dev.ledge.runtime.model.Inserts;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Names;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.PaletteSwap;
import dev.ledge.runtime.model.PlayProperties;
import dev.ledge.runtime.model.Presentation;
import dev.ledge.runtime.model.Project;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;
import dev.ledge.runtime.model.Sound;
import dev.ledge.runtime.model.Sprite;
import dev.ledge.runtime.model.Tile;
import dev.ledge.runtime.model.TileLayer;
import dev.ledge.runtime.model.Tileset;
import dev.ledge.runtime.model.Timeline;
import dev.ledge.runtime.model.Track;
import dev.ledge.runtime.model.rules.Clause;
import dev.ledge.runtime.model.rules.Field;
import dev.ledge.runtime.model.rules.Functions;
import dev.ledge.runtime.model.rules.Rule;
import dev.ledge.runtime.model.rules.Vocabulary;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the manual's reference page from the property descriptors and the built-in definitions. */
final class ReferencePage {
    private final StringBuilder page = new StringBuilder();

    private ReferencePage() {}

    static String text() {
        ReferencePage reference = new ReferencePage();
        reference.page.append("""
                # Reference

                Every key that a [level or project](format.md) can state. This page is generated from the descriptors that also
                drive the Inspector and the reader's checks. To bring it up to date, run
                `./mvnw test -pl runtime -Dtest=ReferenceTest -Dledge.rewriteDocs`.
                """);
        reference.kinds();
        reference.chapter("Objects and kinds", Behaviours.SCHEMA.kindSections());
        reference.chapter("Custom properties", List.of(CustomProperty.DECLARATION));
        reference.chapter(
                "Projects and levels",
                List.of(
                        Project.SECTION,
                        Presentation.GAME,
                        Presentation.WINDOW,
                        Level.SECTION,
                        Project.VIEWPORT,
                        PlayProperties.PHYSICS,
                        PlayProperties.CAMERA,
                        AudioProperties.AUDIO,
                        Level.SCENE));
        reference.chapter("Layers", List.of(Layer.SECTION, ObjectLayer.OBJECTS, TileLayer.TILES, ImageLayer.IMAGE));
        reference.chapter("Tilesets", List.of(Tileset.SECTION, Tile.SECTION));
        reference.chapter(
                "Sprites",
                Stream.concat(Sprite.SECTIONS.stream(), Stream.of(Clip.SECTION)).toList());
        reference.chapter("Palettes", List.of(PaletteSwap.SECTION));
        reference.chapter("Sounds and buses", List.of(Sound.SECTION, Buses.SECTION, Inserts.SECTION));
        reference.chapter("Timelines", List.of(Timeline.SECTION, Track.SECTION, Track.KEY));
        reference.rules();
        return reference.page.toString();
    }

    private void kinds() {
        page.append("\n## Built-in kinds\n\n");
        header("kind", "size", "what it is", "body", "behaviours");
        Catalog catalog = new Catalog(BuiltIns.DEFINITIONS, "");
        for (String name : BuiltIns.DEFINITIONS.kinds().keySet()) {
            Props kind = catalog.kind(name);
            Box box = ObjectProperties.box(kind);
            row(
                    code(name),
                    Names.number(box.width()) + " × " + Names.number(box.height()),
                    ObjectProperties.DESCRIPTION.get(kind),
                    BodyProperties.SECTION.isIn(kind) ? code(JsonText.line(BodyProperties.SECTION.in(kind))) : "",
                    codes(Behaviours.SCHEMA.behaviours().stream()
                            .filter(section -> section.isIn(kind))
                            .map(section -> section.path().get(1))
                            .toList()));
        }
        page.append("\nBuilt-in sprites: ")
                .append(codes(BuiltIns.DEFINITIONS.sprites().keySet()))
                .append(".\n");
    }

    private void rules() {
        page.append(
                "\n## Rules\n\nEach statement of a [rule](rules.md) has a `type`, and may state any of its fields. Here they stand with their defaults.\n");
        for (Rule.Part part : Rule.Part.values()) {
            page.append("\n### ").append(Names.label(part.key())).append("\n\n");
            header("type", "reads", "notes");
            for (Clause clause : Vocabulary.of(part)) {
                String sentence = clause.sentence();
                for (Field field : clause.fields()) {
                    String holds = field.choices().isEmpty() || field.choices().size() > 8
                            ? JsonText.line(field.fallback())
                            : String.join(" / ", field.choices());
                    sentence = sentence.replace(
                            "{" + field.name() + "}",
                            code(field.name() + ": " + holds) + (field.unit().isEmpty() ? "" : " " + field.unit()));
                }
                row(code(clause.type()), sentence, clause.help());
            }
        }
        page.append("\n### Names in formulas\n\n");
        header("name", "stands for");
        Vocabulary.RESERVED.forEach((name, help) -> row(code(name), help));
        Functions.ALL.forEach((name, function) ->
                row(code(name + "(" + String.join(", ", function.parameters()) + ")"), function.help()));
    }

    private void chapter(String title, List<Section> sections) {
        page.append("\n## ").append(title).append('\n');
        for (Section section : sections) {
            String place = section.path().isEmpty() ? "" : " (" + code(String.join(".", section.path())) + ")";
            page.append("\n### ")
                    .append(section.label())
                    .append(place)
                    .append("\n\n")
                    .append(section.help())
                    .append('\n');
            if (!section.properties().isEmpty()) {
                page.append('\n');
                header("key", "takes", "default", "meaning");
            }
            for (Property<?> property : section.properties()) {
                row(
                        code(property.name()),
                        takes(property),
                        code(JsonText.line(property.value(Props.EMPTY))),
                        property.help() + (property.isAnimatable() ? " Timelines can drive it." : ""));
            }
        }
    }

    private static String takes(Property<?> property) {
        String type =
                switch (property.type()) {
                    case CHOICE -> codes(property.choices());
                    case VECTOR -> code("{x, y}");
                    case COLOR -> "a colour";
                    default -> property.type().description();
                };
        return type
                + (property.unit().isEmpty() ? "" : ", in " + property.unit())
                + (property.min() > -Property.LIMIT ? ", at least " + Names.number(property.min()) : "")
                + (property.max() < Property.LIMIT ? ", at most " + Names.number(property.max()) : "");
    }

    private void header(String... titles) {
        row(titles);
        row(Stream.of(titles).map(title -> "---").toArray(String[]::new));
    }

    private void row(String... cells) {
        page.append("| ").append(String.join(" | ", cells)).append(" |\n");
    }

    private static String codes(Collection<String> names) {
        return names.stream().map(ReferencePage::code).collect(Collectors.joining(", "));
    }

    private static String code(String text) {
        return "`" + text + "`";
    }
}
