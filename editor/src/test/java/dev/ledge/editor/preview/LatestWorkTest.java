package dev.ledge.editor.preview;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

class LatestWorkTest {
    @Test
    void jobThatThrowsIsToldOfAndLeavesNothingBusy() throws Exception {
        FxToolkit.registerPrimaryStage();
        List<Runnable> jobs = new ArrayList<>();
        List<String> heard = new ArrayList<>();
        LatestWork work = new LatestWork(jobs::add);
        work.<String>submit(
                unused -> {
                    throw new IllegalStateException();
                },
                heard::add,
                () -> heard.add("failed"));

        assertThatIllegalStateException().isThrownBy(jobs.get(0)::run);
        WaitForAsyncUtils.waitForFxEvents();

        assertThat(heard).containsExactly("failed");
        assertThat(work.isBusy()).isFalse();
    }
}
