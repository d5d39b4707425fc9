package dev.ledge.editor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.util.stream.Stream;

/** What one command line printed, with LF line endings, and its exit status. */
record Run(int status, String out, String err) {
    static Run ledge(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status =
                Main.run(out, err, Stream.of(arguments).map(Object::toString).toArray(String[]::new));
        Run run = new Run(
                status, out.toString().replace("\r\n", "\n"), err.toString().replace("\r\n", "\n"));
        assertThat(run.out + run.err).as("a stack trace").doesNotContain("Exception", "\tat ");
        return run;
    }

    /** The standard output of a command that must succeed. */
    String done() {
        assertThat(status).as(out + err).isZero();
        return out;
    }

    /** The standard error of a command that must fail with this status and print nothing else. */
    String failed(int expected) {
        assertThat(status).as(out + err).isEqualTo(expected);
        assertThat(out).isEmpty();
        return err;
    }
}
