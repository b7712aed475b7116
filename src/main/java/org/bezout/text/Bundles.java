package org.bezout.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;

/** The UTF-8 message bundles, each loaded on first use. */
final class Bundles {
    private static final Map<String, Properties> LOADED = new ConcurrentHashMap<>();

    private Bundles() {}

    static String template(String key, Lang lang) {
        String bundle = key.substring(0, key.indexOf('.')) + "_" + lang.code();
        return Objects.requireNonNull(
                LOADED.computeIfAbsent(bundle, Bundles::load).getProperty(key), key);
    }

    private static Properties load(String bundle) {
        InputStream bytes = Bundles.class.getResourceAsStream("/org/bezout/messages/" + bundle + ".properties");
        try (Reader reader = new InputStreamReader(Objects.requireNonNull(bytes, bundle), StandardCharsets.UTF_8)) {
            Properties messages = new Properties();
            messages.load(reader);
            return messages;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
