package dev.ledge.editor.panels.sound;

import static java.util.Objects.requireNonNull;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.SoundEdits;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.panels.inspector.ValuesForm;
import dev.ledge.runtime.audio.SoundProblems;
import dev.ledge.runtime.model.Buses;
import dev.ledge.runtime.model.Inserts;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Sound;
import dev.ledge.runtime.model.Value;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The fields of the sound or the bus that is picked. */
final class SettingsView extends ScrollPane {
    /** Stands in the list of buses for none being stated. */
    private static final String USUAL_BUS = "(usual)";

    private final Workspace workspace;
    private final Label heading = new Label();
    private final Label note = new Label();
    private final VBox content = new VBox();
    private final ValuesForm busForm = new ValuesForm(
            "bus-setting",
            Stream.<Property<?>>concat(Stream.of(Buses.VOLUME), Inserts.SECTION.properties().stream())
                    .toList(),
            this::setOfBus);
    private @Nullable ValuesForm soundForm;
    private List<String> busChoices = List.of();
    private String name = "";

    SettingsView(Workspace workspace) {
        this.workspace = workspace;
        getStyleClass().add("sound-settings");
        content.getStyleClass().add("inspector-form");
        heading.getStyleClass().add("sound-heading");
        note.getStyleClass().add("sound-note");
        note.setWrapText(true);
        note.managedProperty().bind(note.textProperty().isNotEmpty());
        setContent(content);
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
    }

    /** Applies whatever is half typed, to what it was typed for. */
    void finish() {
        busForm.finish();
        if (soundForm != null) {
            soundForm.finish();
        }
    }

    void showSound(OpenLevel level, String sound) {
        Props props = requireNonNull(level.catalog().definitions().sounds().get(sound))
                .props();
        List<String> choices = Stream.concat(
                        Stream.of(USUAL_BUS), Buses.namesIn(level.scene().props()).stream())
                .toList();
        ValuesForm form = soundForm;
        if (form == null || !choices.equals(busChoices)) {
            Property<String> bus = Property.choice(Sound.BUS.name(), choices).help(Sound.BUS.help());
            form = new ValuesForm(
                    "sound-setting",
                    Sound.SECTIONS.stream()
                            .flatMap(section -> section.properties().stream())
                            .<Property<?>>map(property -> property == Sound.BUS ? bus : property)
                            .toList(),
                    this::setOfSound);
            soundForm = form;
            busChoices = choices;
        }
        form.show(props, level.catalog());
        show(sound, sound, SoundEdits.of(level).isOwn(sound) ? "" : "Built in. A change makes it your own.", form);
    }

    void showBus(OpenLevel level, String bus) {
        busForm.show(level.scene().props().child(Buses.KEY).child(bus), level.catalog());
        show(bus, "Bus “" + bus + "”", "", busForm);
    }

    private void show(String shown, String title, String remark, Node form) {
        name = shown;
        heading.setText(title);
        note.setText(remark);
        if (!content.getChildren().contains(form)) {
            content.getChildren().setAll(heading, note, form);
        }
    }

    private Optional<String> setOfSound(Property<?> property, Value value) {
        Optional<String> fault = property == Sound.NOTES
                ? SoundProblems.faultInNotes(Sound.NOTES.get(Props.EMPTY.with(property.name(), value)))
                        .map(predicate -> "It " + predicate)
                : Optional.empty();
        boolean ofBus = property.name().equals(Sound.BUS.name());
        if (fault.isEmpty()) {
            edit(
                    property,
                    "sound",
                    sounds -> sounds.with(
                            name,
                            ofBus ? Sound.BUS : property,
                            ofBus && value.equals(Value.of(USUAL_BUS)) ? Value.of("") : value));
        }
        return fault;
    }

    private Optional<String> setOfBus(Property<?> property, Value value) {
        edit(property, "bus", sounds -> sounds.withBus(name, property, value));
        return Optional.empty();
    }

    private void edit(Property<?> property, String noun, UnaryOperator<SoundEdits> edit) {
        workspace
                .current()
                .ifPresent(level -> SoundEdits.edit(
                        level, "Set " + property.label().toLowerCase(Locale.ROOT) + " of " + noun, edit));
    }
}
