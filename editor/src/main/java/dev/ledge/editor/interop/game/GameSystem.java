package dev.ledge.editor.interop.game;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** An operating system that a game can be exported for. */
public enum GameSystem {
    WINDOWS("Windows"),
    MACOS("macOS"),
    LINUX("Linux");

    private final String label;

    GameSystem(String label) {
        this.label = label;
    }

    /** The one that the editor runs on. */
    public static GameSystem current() {
        String name = System.getProperty("os.name");
        return name.startsWith("Windows") ? WINDOWS : name.startsWith("Mac") ? MACOS : LINUX;
    }

    /** The one with this {@link #word}, in any letter case. */
    public static Optional<GameSystem> named(String word) {
        return Stream.of(values())
                .filter(each -> each.word().equalsIgnoreCase(word))
                .findFirst();
    }

    /** What the command line and the preferences call it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
        return label;
    }
}
