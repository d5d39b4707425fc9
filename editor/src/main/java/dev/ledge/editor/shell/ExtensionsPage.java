package dev.ledge.editor.shell;

import atlantafx.base.theme.Styles;
import dev.ledge.runtime.format.Problem;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The page of the Preferences on which jars with a game's own behaviours, actions and kinds are added and removed. */
final class ExtensionsPage extends VBox {
    private final Workbench bench;
    private final ExtensionJars stored;
    private final VBox rows = new VBox(8);
    private final Label note = paragraph("", Styles.DANGER);
    private final Optional<ExtensionLoader> loader = ExtensionLoader.installed();
    private List<Path> jars = List.of();

    ExtensionsPage(Workbench bench) {
        super(10);
        this.bench = bench;
        stored = new ExtensionJars(bench.preferences().folder());
        setId("extensions-page");
        setPadding(new Insets(12, 20, 0, 20));
        Button add = new Button("Add Jar…");
        add.setId("add-jar");
        add.setOnAction(event -> bench.fileDialogs()
                .chooseToOpen("Add a jar", Path.of(System.getProperty("user.home")), List.of("jar"))
                .forEach(this::add));
        ScrollPane list = new ScrollPane(rows);
        list.setFitToWidth(true);
        getChildren()
                .addAll(
                        paragraph(
                                "A jar can add a game's own behaviours, actions and kinds to the editor and to the ledge commands. No project or level can add one.",
                                "extensions-about"),
                        paragraph(
                                "A jar is a program. It runs whenever Ledge starts, and can read, change and send whatever you can. Add only jars that you trust.",
                                Styles.WARNING),
                        paragraph(
                                "Adding or removing a jar, or rebuilding one, takes effect when Ledge is restarted.",
                                Styles.TEXT_MUTED),
                        add,
                        note,
                        list);
        bench.disk().run("Could not read the list of extensions", stored::read, this::show);
    }

    /** Tells of the jars that were left out when Ledge started. */
    static void reportFaults(Notices notices) {
        List<Problem> faults =
                ExtensionLoader.installed().map(ExtensionLoader::faults).orElse(List.of());
        if (!faults.isEmpty()) {
            notices.fail(
                    "Ledge is running without an extension",
                    Stream.concat(
                                    faults.stream().map(Problem::toString),
                                    Stream.of("Mend it, or remove it in Preferences > Extensions."))
                            .toList());
        }
    }

    private void add(Path jar) {
        bench.disk()
                .run(
                        "Could not add the jar",
                        () -> ExtensionJars.objectionTo(jar),
                        objection -> objection.ifPresentOrElse(
                                reason -> note.setText(jar.getFileName() + " " + reason),
                                () -> store(Stream.concat(
                                                jars.stream(),
                                                Stream.of(jar.toAbsolutePath().normalize()))
                                        .distinct()
                                        .toList())));
    }

    private void store(List<Path> wanted) {
        show(wanted);
        bench.disk()
                .run(
                        "Could not save the list of extensions",
                        () -> {
                            stored.write(wanted);
                            return wanted;
                        },
                        written -> note.setText(""));
    }

    private void show(List<Path> listed) {
        jars = listed;
        List<Path> inUse = loader.map(ExtensionLoader::inUse).orElse(List.of());
        rows.getChildren()
                .setAll(Stream.concat(jars.stream(), inUse.stream())
                        .distinct()
                        .map(jar -> row(jar, inUse.contains(jar)))
                        .toList());
        if (rows.getChildren().isEmpty()) {
            rows.getChildren().add(paragraph("No jars have been added.", Styles.TEXT_MUTED));
        }
    }

    private Node row(Path jar, boolean inUse) {
        Label state = loader.stream()
                .flatMap(started -> started.faults().stream())
                .filter(fault -> fault.file().equals(jar))
                .findFirst()
                .map(fault -> paragraph("Not in use: it " + fault.message(), Styles.DANGER))
                .orElseGet(() -> inUse && jars.contains(jar)
                        ? paragraph("In use.", Styles.SUCCESS)
                        : paragraph(
                                inUse ? "Removed, but in use until Ledge is restarted." : "Restart Ledge to use it.",
                                Styles.TEXT_MUTED));
        Label path = new Label(jar.toString());
        path.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
        VBox words = new VBox(2, path, state);
        HBox.setHgrow(words, Priority.ALWAYS);
        Button remove = new Button("Remove");
        remove.getStyleClass().add("remove-jar");
        remove.setAccessibleText("Remove " + jar.getFileName());
        remove.setMinWidth(USE_PREF_SIZE);
        remove.setVisible(jars.contains(jar));
        remove.setOnAction(
                event -> store(jars.stream().filter(other -> !other.equals(jar)).toList()));
        return new HBox(10, words, remove);
    }

    private static Label paragraph(String text, String style) {
        Label label = new Label(text);
        label.getStyleClass().add(style);
        label.setWrapText(true);
        label.setMinHeight(USE_PREF_SIZE);
        label.managedProperty().bind(label.textProperty().isNotEmpty());
        return label;
    }
}
