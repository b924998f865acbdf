package dev.evenhand.internal.search.ortools;

import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;
import com.google.ortools.sat.CpModel;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/**
 * Loads OR-Tools on first need, from a folder of the user's into which it is unpacked once. The stock loader unpacks
 * 70 MB at each start, and leaves them behind unless the JVM exits in the usual way.
 */
public final class NativeLibrary {
    private static final String VERSION = "9.15.6755";
    private static final String ENTRY = "jniortools";

    /** Windows does not look beside a library for those that it needs, so they are loaded first, in this order. */
    private static final List<String> NEEDED_ON_WINDOWS = List.of(
            "zlib1", "bz2", "abseil_dll", "re2", "libutf8_validity", "libprotobuf", "highs", "libscip", "ortools");

    private static boolean loaded;

    private NativeLibrary() {}

    public static CpModel newModel() {
        load();
        return new CpModel();
    }

    public static synchronized void load() {
        if (loaded) {
            return;
        }
        try {
            URL entry = NativeLibrary.class.getResource("/ortools-" + platform() + "/" + System.mapLibraryName(ENTRY));
            if (entry != null && entry.openConnection() instanceof JarURLConnection jar) {
                loadFrom(jar.getJarFile());
            } else {
                Loader.loadNativeLibraries();
            }
            // The stock loader hides its failures, so make one native call.
            loaded = !OrToolsVersion.getVersionString().isEmpty();
        } catch (IOException | RuntimeException | LinkageError e) {
            throw new IllegalStateException(
                    "OR-Tools could not be loaded on " + platform() + " (" + e
                            + "). It needs 64-bit Windows, macOS or Linux with glibc 2.26 or later, and a folder that allows programs: name one in EVENHAND_CACHE.",
                    e);
        }
    }

    private static void loadFrom(JarFile jar) throws IOException {
        try {
            Path cache = cacheFolder(System.getenv(), System.getProperty("user.home"));
            unpackAndLoad(
                    jar, Files.createDirectories(cache.resolve("ortools-" + VERSION + "-" + platform()), ownerOnly()));
        } catch (IOException | RuntimeException | UnsatisfiedLinkError cacheFailure) {
            loadFromTemporaryFolder(jar);
        }
    }

    private static void loadFromTemporaryFolder(JarFile jar) throws IOException {
        if (isWindows()) {
            // A loaded library cannot be deleted there, but each user has a temporary folder, so one copy serves again.
            Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
            unpackAndLoad(jar, Files.createDirectories(temporary.resolve("evenhand-ortools-" + VERSION)));
            return;
        }
        Path folder = Files.createTempDirectory("evenhand-ortools");
        try {
            unpackAndLoad(jar, folder);
        } finally {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.toList()) {
                    Files.delete(file);
                }
            }
            Files.delete(folder);
        }
    }

    private static void unpackAndLoad(JarFile jar, Path folder) throws IOException {
        unpack(jar, "ortools-" + platform() + "/", folder);
        for (String name : isWindows() ? NEEDED_ON_WINDOWS : List.<String>of()) {
            System.load(
                    folder.resolve(System.mapLibraryName(name)).toAbsolutePath().toString());
        }
        System.load(
                folder.resolve(System.mapLibraryName(ENTRY)).toAbsolutePath().toString());
    }

    /** Writes each file that is missing or cut short. It appears whole, even if several programs start at once. */
    static void unpack(JarFile jar, String prefix, Path folder) throws IOException {
        for (JarEntry entry : Collections.list(jar.entries())) {
            if (!entry.getName().startsWith(prefix) || entry.isDirectory()) {
                continue;
            }
            Path file = folder.resolve(entry.getName().substring(prefix.length()));
            if (!Files.isRegularFile(file) || Files.size(file) != entry.getSize()) {
                Path draft = Files.createTempFile(folder, "unpacking", null);
                try (InputStream bytes = jar.getInputStream(entry)) {
                    Files.copy(bytes, draft, StandardCopyOption.REPLACE_EXISTING);
                    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
                } finally {
                    Files.deleteIfExists(draft);
                }
            }
        }
    }

    /** Java takes the home folder from the list of users, and has "?" for one who is not in it. */
    static Path cacheFolder(Map<String, String> environment, String javasHome) throws IOException {
        String chosen = environment.getOrDefault("EVENHAND_CACHE", "");
        if (!chosen.isEmpty()) {
            return Path.of(chosen);
        }
        return Stream.of(
                        Path.of(environment.getOrDefault("XDG_CACHE_HOME", "")),
                        Path.of(environment.getOrDefault("LOCALAPPDATA", "")),
                        Path.of(environment.getOrDefault("HOME", ""), ".cache"),
                        Path.of(javasHome, ".cache"))
                .filter(Path::isAbsolute)
                .findFirst()
                .orElseThrow(() -> new IOException("There is no home folder."))
                .resolve("evenhand");
    }

    private static FileAttribute<?>[] ownerOnly() {
        return isWindows()
                ? new FileAttribute<?>[0]
                : new FileAttribute<?>[] {
                    PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------"))
                };
    }

    private static boolean isWindows() {
        return platform().startsWith("win");
    }

    private static String platform() {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        String processor = System.getProperty("os.arch");
        return (system.startsWith("windows") ? "win32" : system.startsWith("mac") ? "darwin" : system) + "-"
                + (processor.equals("amd64") || processor.equals("x86_64") ? "x86-64" : processor);
    }
}
