package dev.ledge.editor.interop.game;

import java.util.stream.Stream;

/** A system and a processor for which JavaFX has jars of their own. */
enum JavaFxBuild {
    WINDOWS("win", GameSystem.WINDOWS, false),
    MAC_INTEL("mac", GameSystem.MACOS, false),
    MAC_ARM("mac-aarch64", GameSystem.MACOS, true),
    LINUX("linux", GameSystem.LINUX, false),
    LINUX_ARM("linux-aarch64", GameSystem.LINUX, true);

    /** What its jars' names end in, and the name of the folder in which the launch scripts look for them. */
    final String classifier;

    final GameSystem system;
    private final boolean arm;

    JavaFxBuild(String classifier, GameSystem system, boolean arm) {
        this.classifier = classifier;
        this.system = system;
        this.arm = arm;
    }

    /** The one that the editor runs on. */
    static JavaFxBuild current() {
        boolean arm = System.getProperty("os.arch").equals("aarch64");
        return Stream.of(values())
                .filter(build -> build.system == GameSystem.current() && build.arm == arm)
                .findFirst()
                .orElse(WINDOWS);
    }

    String processor() {
        return arm ? "ARM64" : "x86-64";
    }
}
