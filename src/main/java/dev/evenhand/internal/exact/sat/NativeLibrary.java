package dev.evenhand.internal.exact.sat;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpModel;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Locale;
import java.util.stream.Stream;

/** Loads OR-Tools on first need, from a folder of the user's into which it is unpacked once. */
final class NativeLibrary {
    private static final String VERSION = "9.15.6755";
    private static boolean loaded;

    private NativeLibrary() {}

    static CpModel newModel() {
        load();
        return new CpModel();
    }

    private static synchronized void load() {
        if (loaded) {
            return;
        }
        try {
            if (!loadFromCache()) {
                Loader.loadNativeLibraries();
            }
            // The stock loader hides its failures, so make one native call.
            loaded = new CpModel().validate().isEmpty();
        } catch (RuntimeException | LinkageError e) {
            throw new IllegalStateException(
                    "CP-SAT could not be loaded on " + platform() + " (" + e
                            + "). It needs 64-bit Windows, macOS or Linux with glibc, and a folder that allows programs: name one in EVENHAND_CACHE.",
                    e);
        }
    }

    private static boolean loadFromCache() {
        URL resource =
                NativeLibrary.class.getResource("/ortools-" + platform() + "/" + System.mapLibraryName("jniortools"));
        // On Windows the libraries must be loaded one by one, in an order that the stock loader knows.
        if (resource == null
                || !resource.getProtocol().equals("jar")
                || platform().startsWith("win")) {
            return false;
        }
        try {
            Path folder = cacheFolder().resolve("ortools-" + VERSION + "-" + platform());
            Path library = folder.resolve(System.mapLibraryName("jniortools"));
            if (!Files.exists(library)) {
                unpack(
                        Path.of(URI.create(resource.getPath()
                                .substring(0, resource.getPath().indexOf("!/")))),
                        folder);
            }
            System.load(library.toAbsolutePath().toString());
            return true;
        } catch (IOException | RuntimeException | UnsatisfiedLinkError e) {
            return false;
        }
    }

    /** The folder appears whole or not at all, even if several programs start at once. */
    private static void unpack(Path jar, Path folder) throws IOException {
        Path parent = Files.createDirectories(
                cacheFolder(), PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        Path draft = Files.createTempDirectory(parent, "unpacking");
        try (FileSystem archive = FileSystems.newFileSystem(jar);
                Stream<Path> entries = Files.list(archive.getPath("ortools-" + platform()))) {
            for (Path entry : entries.toList()) {
                Files.copy(entry, draft.resolve(entry.getFileName().toString()));
            }
            Files.move(draft, folder, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            try (Stream<Path> rest = Files.list(draft)) {
                for (Path file : rest.toList()) {
                    Files.delete(file);
                }
            }
            Files.delete(draft);
            if (!Files.isDirectory(folder)) {
                throw e;
            }
        }
    }

    private static Path cacheFolder() {
        String chosen = System.getenv("EVENHAND_CACHE");
        if (chosen != null && !chosen.isEmpty()) {
            return Path.of(chosen);
        }
        String shared = System.getenv("XDG_CACHE_HOME");
        return (shared == null || shared.isEmpty()
                        ? Path.of(System.getProperty("user.home"), ".cache")
                        : Path.of(shared))
                .resolve("evenhand");
    }

    private static String platform() {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        String processor = System.getProperty("os.arch");
        return (system.startsWith("windows") ? "win32" : system.startsWith("mac") ? "darwin" : system) + "-"
                + (processor.equals("amd64") || processor.equals("x86_64") ? "x86-64" : processor);
    }
}
