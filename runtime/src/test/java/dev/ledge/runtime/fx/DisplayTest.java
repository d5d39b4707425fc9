package dev.ledge.runtime.fx;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class DisplayTest {
    @Test
    @EnabledOnOs(OS.LINUX)
    void titleLosesOnlyWhatWouldBlankIt() {
        assertThat(Display.title("Höhle 洞窟 ★ 😀")).isEqualTo("Höhle 洞窟 ★");
    }
}
