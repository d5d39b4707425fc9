package dev.ledge.editor.tools;

/** Spells the modifier keys in hints and tooltips as this system's keyboards do. */
public final class KeyNames {
    private KeyNames() {}

    /** A text that speaks of Ctrl and Alt, in the words of the system that Ledge runs on. */
    public static String local(String text) {
        return on(System.getProperty("os.name"), text);
    }

    static String on(String system, String text) {
        return system.startsWith("Mac") ? text.replaceAll("\\bCtrl\\b", "Cmd").replaceAll("\\bAlt\\b", "Option") : text;
    }
}
