package dev.ledge.editor.tools;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class KeyNamesTest {
    private static final String HINT = "Altar: Alt+click picks, and Ctrl stops snapping.";

    @Test
    void onlyMacOsHasOtherNamesForTheModifiers() {
        assertThat(KeyNames.on("Mac OS X", HINT)).isEqualTo("Altar: Option+click picks, and Cmd stops snapping.");
        assertThat(KeyNames.on("Linux", HINT)).isEqualTo(HINT);
        assertThat(KeyNames.on("Windows 11", HINT)).isEqualTo(HINT);
    }
}
