package dev.ledge.editor.panels.sprites;

import atlantafx.base.theme.Styles;
import dev.ledge.editor.document.ClipEdits;
import dev.ledge.editor.document.Overrides;
import dev.ledge.editor.document.SpriteEdits;
import dev.ledge.editor.document.tiles.Stroke;
import dev.ledge.editor.panels.Icons;
import dev.ledge.editor.panels.Nodes;
import dev.ledge.editor.panels.inspector.ValuesForm;
import dev.ledge.editor.panels.kinds.KindRequest;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.Clip;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.PropertyType;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Sprite;
import dev.ledge.runtime.model.Value;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The sprite's clips, whose frames are picked on the sheet. */
final class ClipsPage extends Page {
    private static final Property<String> NAME = Property.text("name", PropertyType.TEXT)
            .help("An object plays the clip named for what it does: idle, run, jump, fall or hurt; or the one that its"
                    + " Clip property names.");
    /** A new clip of a sheet with no more frames than this plays them all. */
    private static final int MOST_FRAMES_AT_FIRST = 32;

    private final FlowPane names = new FlowPane();
    private final Label none = Icons.placeholder("No clips yet. Add one, or drag across frames on the sheet.");
    private final Button first =
            Icons.button("clip-first", Feather.STAR, "Make it the first, which plays by default", this::makeFirst);
    private final Button remove = Icons.button("clip-remove", Feather.TRASH_2, "Delete the clip", this::remove);
    private final ValuesForm fields;
    private List<String> listed = List.of();

    ClipsPage(OpenSprite open) {
        super(open);
        names.getStyleClass().add("clip-names");
        fields = form(
                "clip",
                Stream.concat(Stream.of(NAME), Clip.SECTION.properties().stream())
                        .toList(),
                () -> NAME.set(open.sprite().props().child(Sprite.CLIPS).child(open.clip()), open.clip()),
                this::set);
        getChildren()
                .addAll(
                        heading(
                                "Clips",
                                Icons.button("clip-add", Feather.PLUS, "Add a clip", this::add),
                                first,
                                remove),
                        names,
                        none,
                        fields);
    }

    @Override
    String hint() {
        return "Drag across frames to make them the clip. Shift adds to it; the right button takes one out.";
    }

    @Override
    Box shown() {
        return FrameLayout.folding(open).bounds();
    }

    @Override
    void forEachPart(BiConsumer<Box, Box> drawing) {
        FrameLayout layout = FrameLayout.folding(open);
        if (layout.folded()) {
            IntFunction<Box> frames = open.frames();
            IntStream.range(0, layout.count())
                    .forEach(number ->
                            drawing.accept(frames.apply(number), layout.places().apply(number)));
        } else {
            super.forEachPart(drawing);
        }
    }

    @Override
    void follow() {
        super.follow();
        List<String> clips = List.copyOf(open.sprite().clips().keySet());
        if (!clips.equals(listed)) {
            listed = clips;
            names.getChildren().setAll(clips.stream().map(this::chip).toList());
        }
        for (int i = 0; i < clips.size(); i++) {
            ((ToggleButton) names.getChildren().get(i)).setSelected(clips.get(i).equals(open.clip()));
        }
        Nodes.setShown(none, clips.isEmpty());
        Nodes.setShown(names, !clips.isEmpty());
        Nodes.setShown(fields, !clips.isEmpty());
        remove.setDisable(clips.isEmpty());
        first.setDisable(clips.indexOf(open.clip()) <= 0);
    }

    @Override
    void paint(SheetMarks marks) {
        Clip clip = open.sprite().clip(open.clip());
        FrameLayout.folding(open).paint(marks, clip == null ? Set.of() : Set.copyOf(clip.frames()));
    }

    @Override
    @Nullable
    Stroke press(Press press) {
        FrameLayout layout = FrameLayout.folding(open);
        int start = layout.frameAt(press.point()).orElse(-1);
        String clip = open.clip();
        if (start < 0) {
            return null;
        }
        if (press.secondary()) {
            open.edit(
                    "Take frame out of clip",
                    props -> ClipEdits.update(props, clip, old -> ClipEdits.drop(old, start)));
            return null;
        }
        int[] end = {start};
        return drafting("Set clip frames", point -> props -> {
            end[0] = layout.frameAt(point).orElse(end[0]);
            List<Integer> run = IntStream.rangeClosed(0, Math.abs(end[0] - start))
                    .mapToObj(step -> start + step * Integer.signum(end[0] - start))
                    .toList();
            return clip.isEmpty()
                    ? ClipEdits.add(props, ClipEdits.freeName(props), run)
                    : ClipEdits.update(
                            props,
                            clip,
                            old -> press.shift() ? ClipEdits.append(old, run) : ClipEdits.replace(old, run));
        });
    }

    private Node chip(String name) {
        ToggleButton chip = new ToggleButton(name);
        chip.setMnemonicParsing(false);
        chip.getStyleClass().add(Styles.SMALL);
        chip.setOnAction(event -> {
            finish();
            open.showClip(name);
        });
        return chip;
    }

    private void add() {
        finish();
        String name = ClipEdits.freeName(open.stated().props());
        List<Integer> frames = open.stated().clips().isEmpty() && open.frameCount() <= MOST_FRAMES_AT_FIRST
                ? IntStream.range(0, open.frameCount()).boxed().toList()
                : List.of(open.frame());
        open.edit("Add clip", props -> ClipEdits.add(props, name, frames));
        open.showClip(name);
    }

    private void makeFirst() {
        open.edit("Make clip first", props -> ClipEdits.makeFirst(props, open.clip()));
    }

    private void remove() {
        finish();
        open.edit("Delete clip", props -> ClipEdits.remove(props, open.clip()));
    }

    private Optional<String> set(Property<?> property, Value value) {
        if (property == NAME) {
            return rename(((Value.Text) value).value());
        }
        List<Integer> frames = Clip.FRAMES.get(Props.EMPTY.with(property.name(), value));
        if (frames.isEmpty() || (open.sheet() != null && Collections.max(frames) >= open.frameCount())) {
            return Optional.of("Give frames from 0 to " + (open.frameCount() - 1) + ".");
        }
        open.edit(
                "Set clip " + property.label().toLowerCase(Locale.ROOT),
                props -> ClipEdits.update(
                        props, open.clip(), clip -> Overrides.set(clip, Props.EMPTY, Clip.SECTION, property, value)));
        return Optional.empty();
    }

    private Optional<String> rename(String to) {
        String from = open.clip();
        if (to.isEmpty() || (!to.equals(from) && open.stated().clips().containsKey(to))) {
            return Optional.of(to.isEmpty() ? "A name cannot be empty." : "Another clip has this name.");
        }
        Sprite renamed = open.stated().withProps(ClipEdits.rename(open.stated().props(), from, to));
        Sprite kept = open.asKept(renamed);
        KindRequest.send(
                this,
                host -> host.editEverywhere(
                        "Rename clip",
                        kinds -> kinds.withProject(new SpriteEdits(kinds.project(), kinds.key(), kinds.shared())
                                .with(open.name, kept)
                                .withClipRenamed(open.name, from, to)
                                .project())));
        open.showClip(to);
        return Optional.empty();
    }
}
