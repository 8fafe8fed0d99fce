package cosquare.app.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cosquare.algebra.work.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class StoreTest {
    @TempDir
    Path folder;

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("talk.cosquare"), "old");
        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[200_000]);
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("talk.cosquare", "No space left", "as it was");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("talk.cosquare");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void savingKeepsALinkAndThePermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("real"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), file);
        AtomicFile.write(link, AtomicFile.text("new"));
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");
    }

    @Test
    void aDamagedOrNewerLessonIsNeverOverwritten() throws IOException {
        for (String text : List.of("{\"format\": \"cosquare\", \"version\": 4}", "{\"format\": \"cosquare\", \"vers")) {
            Path file = Files.writeString(folder.resolve("talk.cosquare"), text);
            assertThatThrownBy(() -> LessonFile.save(file, Victim.WORK)).hasMessageContaining("not overwritten");
            assertThat(file).hasContent(text);
        }
    }

    @Test
    void aKilledProgramLeavesItsFileWholeAndItsWorkToRecover() throws Exception {
        Path home = folder.resolve("home");
        Path file = Files.writeString(folder.resolve("talk.cosquare"), "old");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder builder = new ProcessBuilder(java, Victim.class.getName(), home.toString(), file.toString());
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        Process victim = builder.redirectError(ProcessBuilder.Redirect.INHERIT).start();
        Recovery ours = Recovery.begin(home);
        try {
            assertThat(victim.inputReader().readLine()).isEqualTo("writing");
            assertThat(ours.abandoned(home)).as("while the other program runs").isEmpty();
        } finally {
            // Through its handle, which does not close its input first and so wake it.
            victim.toHandle().destroyForcibly();
            victim.waitFor();
        }

        assertThat(file).hasContent("old");
        List<Recovery> left = ours.abandoned(home);
        assertThat(left).hasSize(1);
        assertThat(left.get(0).lesson()).isEqualTo(Victim.WORK);
        assertThat(left.get(0).origin()).contains(file);
        assertThat(ours.abandoned(home)).as("while it is on offer").isEmpty();
        left.get(0).end();
        ours.end();
        assertThat(home.resolve("recovery")).isEmptyDirectory();
    }

    @Test
    void eachPlatformHasItsUsualPlace() {
        Path user = Path.of("user");
        Home linux = new Home(user.resolve(".config/cosquare"), user.resolve(".local/state/cosquare"));
        assertThat(Home.of("Linux", user, Map.of())).isEqualTo(linux);
        assertThat(Home.of("Linux", user, Map.of("XDG_CONFIG_HOME", "x", "XDG_STATE_HOME", "y")))
                .as("relative paths")
                .isEqualTo(linux);
        assertThat(Home.of("Linux", user, Map.of("XDG_CONFIG_HOME", folder + "/x", "XDG_STATE_HOME", folder + "/y")))
                .isEqualTo(new Home(folder.resolve("x/cosquare"), folder.resolve("y/cosquare")));
        assertThat(Home.of("Mac OS X", user, Map.of()))
                .isEqualTo(Home.in(user.resolve("Library/Application Support/Cosquare")));
        assertThat(Home.of("Windows 11", user, Map.of("APPDATA", "a"))).isEqualTo(Home.in(Path.of("a/Cosquare")));
        assertThat(Home.of("Linux", user, Map.of("COSQUARE_HOME", "h"))).isEqualTo(Home.in(Path.of("h")));
    }
}
