package dev.ledge.editor.panels;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FuzzyTest {
    private static final List<String> NAMES = List.of(
            "View › Zoom In",
            "View › Zoom Out",
            "File › Save",
            "File › Save As…",
            "File › Save All",
            "Place Invisible wall",
            "View › Show Grid",
            "View › Snap to Grid",
            "bossDoor");

    @ParameterizedTest
    @CsvSource({
        "zi, View › Zoom In",
        "zmout, View › Zoom Out",
        "out zoom, View › Zoom Out",
        "SAVE, File › Save",
        "save al, File › Save All",
        "stg, View › Snap to Grid",
        "visible, Place Invisible wall",
        "bd, bossDoor"
    })
    void putsTheLikeliestNameFirst(String typed, String best) {
        assertThat(NAMES.stream()
                        .max(Comparator.comparingInt(
                                name -> Fuzzy.score(Fuzzy.words(typed), name).orElse(Integer.MIN_VALUE))))
                .contains(best);
    }

    @ParameterizedTest
    @ValueSource(strings = {"zooq", "mooz", "eod"})
    void missingReorderedOrScatteredLettersDoNotMatch(String typed) {
        assertThat(Fuzzy.score(Fuzzy.words(typed), "View › Zoom to the Middle")).isEmpty();
    }
}
