package dev.ledge.editor.panels.rules;

import java.util.function.Consumer;

/**
 * A line of a {@link Chooser}.
 *
 * @param topic what it is listed under; empty for a command, which no search hides
 * @param synonyms more words that a search finds it by
 * @param take is given what was typed in the search
 */
record Option(String topic, String label, String help, String synonyms, Consumer<String> take) {
    static Option of(String topic, String label, String help, Runnable take) {
        return new Option(topic, label, help, "", typed -> take.run());
    }

    static Option command(String label, String help, Consumer<String> take) {
        return new Option("", label, help, "", take);
    }

    Option foundBy(String words) {
        return new Option(topic, label, help, words, take);
    }

    boolean isCommand() {
        return topic.isEmpty();
    }
}
