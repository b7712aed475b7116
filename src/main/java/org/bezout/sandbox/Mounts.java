package org.bezout.sandbox;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.bezout.io.Folders;
import org.jspecify.annotations.Nullable;

/** What a child sees of the machine's files, as bubblewrap's arguments. */
final class Mounts {
    private static final Map<Path, Path> SYSTEM = system();

    private enum Access {
        READ,
        WRITE,
        HIDDEN
    }

    /** By real path. A folder sorts before what it holds, which is the order to mount them in. */
    private final NavigableMap<Path, Access> wanted = new TreeMap<>();

    private final NavigableMap<Path, Access> mounted = new TreeMap<>();
    private final List<String> arguments = new ArrayList<>();

    private Mounts() {}

    /** The innermost rule decides for each file. The hidden paths must be real ones. */
    static List<String> arguments(List<Path> readOnly, @Nullable Path work, List<Path> hidden) {
        Map<Path, Path> realPaths = new TreeMap<>(SYSTEM);
        for (Path path : readOnly) {
            if (Files.exists(path)) {
                realPaths.put(path.toAbsolutePath().normalize(), Folders.real(path));
            }
        }
        Mounts mounts = new Mounts();
        realPaths.values().forEach(path -> mounts.wanted.put(path, Access.READ));
        for (Path path : hidden) {
            // Some accounts have a system folder for a home.
            if (!SYSTEM.containsValue(path)) {
                mounts.wanted.put(path, Access.HIDDEN);
            }
        }
        if (work != null) {
            realPaths.put(work.toAbsolutePath().normalize(), Folders.real(work));
            mounts.wanted.put(Folders.real(work), Access.WRITE);
        }
        mounts.wanted.forEach(mounts::mount);
        realPaths.forEach(mounts::link);
        mounts.mounted.forEach(mounts::seal);
        return mounts.arguments;
    }

    private void mount(Path path, Access access) {
        String name = path.toString();
        if (access == around(path) || (access == Access.HIDDEN && !Files.exists(path))) {
            return;
        }
        mounted.put(path, access);
        arguments.addAll(
                switch (access) {
                    case READ -> List.of("--ro-bind", name, name);
                    case WRITE -> List.of("--bind", name, name);
                    case HIDDEN ->
                        Files.isDirectory(path) ? List.of("--tmpfs", name) : List.of("--ro-bind", "/dev/null", name);
                });
    }

    /** Makes a path that is a link, or lies behind one, lead where it does outside. */
    private void link(Path path, Path real) {
        if (!path.equals(real) && around(path) == Access.HIDDEN) {
            mounted.put(path, Access.READ);
            arguments.addAll(List.of("--symlink", real.toString(), path.toString()));
        }
    }

    /** The tmpfs that hides a folder must not become scratch space without a limit. */
    private void seal(Path path, Access access) {
        if (access == Access.HIDDEN && Files.isDirectory(path)) {
            arguments.addAll(List.of("--remount-ro", path.toString()));
        }
    }

    private Access around(Path path) {
        for (Path folder = path.getParent(); folder != null; folder = folder.getParent()) {
            Access access = mounted.get(folder);
            if (access != null) {
                return access;
            }
        }
        return Access.HIDDEN;
    }

    /** Programs, libraries, and the few settings under /etc without which runtimes do not start. */
    private static Map<Path, Path> system() {
        List<String> names = new ArrayList<>(List.of("/usr", "/bin", "/sbin", "/lib", "/lib64", "/nix/store"));
        names.addAll(List.of("/etc/ld.so.cache", "/etc/alternatives", "/etc/crypto-policies"));
        for (String name : Objects.requireNonNullElse(new File("/etc").list(), new String[0])) {
            if (name.startsWith("java") || name.startsWith("ld-musl")) {
                names.add("/etc/" + name);
            }
        }
        Map<Path, Path> present = new TreeMap<>();
        for (String name : names) {
            Path path = Path.of(name);
            if (Files.exists(path)) {
                present.put(path, Folders.real(path));
            }
        }
        return present;
    }
}
