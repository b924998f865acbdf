package dev.evenhand.internal.search.ortools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NativeLibraryTest {
    @Test
    void aCacheThatLostAFileOrPartOfOneIsRepaired(@TempDir Path folder) throws IOException {
        Path jar = folder.resolve("native.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            for (String name : List.of("lost", "cut")) {
                out.putNextEntry(new JarEntry("native/" + name));
                out.write("whole".getBytes(UTF_8));
            }
        }
        Path cache = Files.createDirectory(folder.resolve("cache"));
        Files.writeString(cache.resolve("cut"), "wh");

        try (JarFile opened = new JarFile(jar.toFile())) {
            NativeLibrary.unpack(opened, "native/", cache);
        }

        assertThat(cache.resolve("lost")).hasContent("whole");
        assertThat(cache.resolve("cut")).hasContent("whole");
    }

    @Test
    void aUserWhomTheSystemDoesNotListHasTheirHomeFromTheEnvironment() throws IOException {
        assertThat(NativeLibrary.cacheFolder(Map.of("HOME", "/home/x"), "?"))
                .isEqualTo(Path.of("/home/x/.cache/evenhand"));
        assertThatThrownBy(() -> NativeLibrary.cacheFolder(Map.of(), "?")).isInstanceOf(IOException.class);
    }
}
