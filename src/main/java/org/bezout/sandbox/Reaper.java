package org.bezout.sandbox;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One small shell that outlives the grader. It waits on a pipe that only the grader holds, and when that closes, as it
 * does even after {@code kill -9}, it kills the sessions still listed and removes the run's temporary folder.
 */
final class Reaper {
    private static final String SCRIPT = """
            trap '' HUP INT QUIT TERM TSTP
            live=' ' folder=
            while read -r order subject; do
              case $order in
                enlist) live="$live$subject " ;;
                kill) kill -s KILL -- "-$subject"; live="${live%% $subject *} ${live#* $subject }" ;;
                folder) folder=$subject ;;
              esac
            done
            for pid in $live; do kill -s KILL -- "-$pid" "$pid"; done
            [ "$live" = ' ' ] || for file in /proc/[0-9]*/stat; do
              read -r stat <"$file" || continue
              set -- ${stat##*) }
              case $live in *" $4 "*) kill -s KILL "${stat%% *}" ;; esac
            done
            [ -z "$folder" ] || rm -rf -- "$folder" || { sleep 1; chmod -R u+rwx "$folder"; rm -rf -- "$folder"; }
            """;

    private static final Optional<Path> SETSID = Host.find("setsid", List.of(Path.of("/usr/bin"), Path.of("/bin")));
    private static final Set<Long> LISTED = new HashSet<>();
    private static @Nullable Process shell;

    private Reaper() {}

    /** The command, in a session and process group of its own where that can be had. */
    static List<String> detached(List<String> command) {
        List<String> words = new ArrayList<>(command);
        SETSID.ifPresent(setsid -> words.add(0, setsid.toString()));
        return words;
    }

    static synchronized void enlist(long pid) {
        LISTED.add(pid);
        tell("enlist " + pid);
    }

    /** Kills a child's process group, which Java cannot do, and strikes it off the list. */
    static synchronized void killGroup(long pid) {
        if (LISTED.remove(pid)) {
            tell("kill " + pid);
        }
    }

    static synchronized void removeAtExit(Path folder) {
        // Half of a name would be another folder's.
        if (folder.toString().indexOf('\n') < 0) {
            tell("folder " + folder);
        }
    }

    private static void tell(String order) {
        if (Host.WINDOWS) {
            return;
        }
        try {
            if (shell == null) {
                shell = Enclosure.builder(detached(List.of("/bin/sh", "-c", SCRIPT)), Host.environment("/", Map.of()))
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .redirectError(ProcessBuilder.Redirect.DISCARD)
                        .start();
            }
            Charset fileNames = Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"));
            shell.getOutputStream().write((order + "\n").getBytes(fileNames));
            shell.getOutputStream().flush();
        } catch (IOException gone) {
            // Children are still killed one by one, and the next order starts another shell.
            shell = null;
        }
    }
}
