package org.bezout.sandbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.bezout.Needs;
import org.bezout.call.Limits;
import org.bezout.text.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConfinementTest {
    @TempDir
    Path folder;

    @EachMode
    void theEnvironmentHoldsOnlyWhatARuntimeNeeds(String mode) throws IOException {
        Launch launch = new Launch(List.of("env"), List.of(), null, Map.of("OWN", "1"));
        assertThat(Sandboxes.printed(Sandboxes.named(mode), launch).lines().map(line -> line.replaceAll("=.*", "")))
                .contains("OWN", "HOME")
                .isSubsetOf("OWN", "HOME", "TMPDIR", "PATH", "LANG", "LD_LIBRARY_PATH", "PWD", "SHLVL", "_");
    }

    @EachMode
    void scratchStartsEmptyAndIsRemoved(String mode) throws IOException {
        String printed = Sandboxes.printed(Sandboxes.named(mode), Sandboxes.shell("ls -A; echo >file && pwd"));
        assertThat(printed).hasLineCount(1).startsWith("/");
        assertThat(Path.of(printed, "file")).doesNotExist();
    }

    @EachMode
    void aProgramThatCannotStartIsTheGradersFault(String mode) {
        Sandbox sandbox = Sandboxes.named(mode);
        Launch launch = new Launch(List.of("/no/such/runtime"), List.of(), null, Map.of());
        assertThatThrownBy(() -> sandbox.start(launch, Limits.DEFAULT))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("/no/such/runtime: not found");
    }

    @EachMode
    void onlyBubblewrapStopsTheNetwork(String mode) throws IOException {
        Needs.program("bash");
        try (ServerSocket listener = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            String script = "bash -c ': >/dev/tcp/127.0.0.1/" + listener.getLocalPort() + "' && echo reached";
            assertThat(Sandboxes.printed(Sandboxes.named(mode), Sandboxes.shell(script)))
                    .isEqualTo(mode.equals("none") ? "reached" : "");
        }
    }

    @Test
    void theInnermostRuleDecidesWhatIsSeen() throws IOException {
        for (String file : List.of("outside", "tools/open", "tools/app.jar", "tools/lab/cases", "tools/lab/venv/lib")) {
            Files.createDirectories(folder.resolve(file).getParent());
            Files.writeString(folder.resolve(file), file + "\n");
        }
        Path link = Files.createSymbolicLink(folder.resolve("link"), folder.resolve("tools"));
        Sandbox sandbox = Sandboxes.named("bwrap")
                .hiding(List.of(link.resolve("lab"), folder.resolve("tools/app.jar"), link.resolve("out")));
        Files.writeString(Files.createDirectory(link.resolve("out")).resolve("grades"), "made later");
        String script = "cd " + folder + "; cat outside; for d in tools link; do"
                + " cat $d/open $d/app.jar $d/lab/cases $d/lab/venv/lib $d/out/grades; done;"
                + " for f in tools/open tools/lab/new /new /dev/shm/new; do true >$f && echo wrote $f; done";
        Launch launch = new Launch(
                List.of("sh", "-c", script), List.of(link, folder.resolve("tools/lab/venv")), null, Map.of());

        assertThat(Sandboxes.printed(sandbox, launch).lines())
                .containsExactly("tools/open", "tools/lab/venv/lib", "tools/open", "tools/lab/venv/lib");
    }

    @Test
    void aFolderUnderUsrCanBeHidden() throws IOException {
        Sandbox sandbox = Sandboxes.named("bwrap");
        Launch list = Sandboxes.shell("ls -A /usr/share");
        assertThat(Sandboxes.printed(sandbox, list)).isNotEmpty();
        assertThat(Sandboxes.printed(sandbox.hiding(List.of(Path.of("/usr/share"), Path.of("/bin"))), list))
                .isEmpty();
    }

    @Test
    void otherProcessesAreOutOfSightAndNoPrivilegeIsLeft() throws IOException {
        assertThat(Sandboxes.printed(
                        Sandboxes.named("bwrap"), Sandboxes.shell("echo /proc/[0-9]*; grep CapEff /proc/self/status")))
                .isEqualTo("/proc/1 /proc/2\nCapEff:\t0000000000000000");
    }

    @Test
    void withoutBubblewrapCommandsNeedAnExplicitNone() {
        Needs.that(Host.LINUX, "Linux");
        Sandbox auto = Sandbox.of(Sandbox.Mode.AUTO, List.of(folder));
        assertThat(auto.id()).isEqualTo("none");
        assertThat(auto.allowsCommands()).isFalse();
        assertThat(Sandbox.of(Sandbox.Mode.NONE).allowsCommands()).isTrue();
        assertThatThrownBy(() -> Sandbox.of(Sandbox.Mode.BWRAP, List.of(folder)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("apt install bubblewrap");
    }

    @Test
    void anOlderBubblewrapIsUsedWithoutItsNewerOptions() throws IOException {
        Sandboxes.named("bwrap");
        String older = "#!/bin/sh\ncase $* in *--size*) exit 1 ;; esac; exec " + Needs.program("bwrap") + " \"$@\"";
        Files.writeString(folder.resolve("bwrap"), older).toFile().setExecutable(true);
        Sandbox sandbox = Sandbox.of(Sandbox.Mode.BWRAP, List.of(folder));
        assertThat(Sandboxes.printed(sandbox, Sandboxes.shell("echo $$"))).isEqualTo("2");
    }

    @Test
    void aBubblewrapThatDoesNotWorkIsFoundOutByTrying() throws IOException {
        Needs.that(Host.LINUX, "Linux");
        Files.writeString(folder.resolve("bwrap"), "#!/bin/sh\necho no namespaces here >&2; exit 1")
                .toFile()
                .setExecutable(true);
        assertThat(Sandbox.of(Sandbox.Mode.AUTO, List.of(folder)).id()).isEqualTo("none");
        assertThatThrownBy(() -> Sandbox.of(Sandbox.Mode.BWRAP, List.of(folder)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("no namespaces here");
    }
}
