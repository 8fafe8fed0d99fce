package cosquare.app.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Function;
import javafx.animation.PauseTransition;
import javafx.beans.property.Property;
import javafx.util.Duration;

/** Named values in a properties file. One that is missing or makes no sense leaves the default in place. */
public final class Settings {
    private final Path folder;
    private final Path file;
    private final Disk disk;
    private final Properties values = new Properties();
    private final PauseTransition pause = new PauseTransition(Duration.seconds(0.5));

    public Settings(Path home, Disk disk) {
        this.folder = home;
        this.file = home.resolve("settings.properties");
        this.disk = disk;
        try (Reader in = Files.newBufferedReader(file)) {
            values.load(in);
        } catch (IOException | IllegalArgumentException e) {
            values.clear();
        }
        pause.setOnFinished(event -> write());
    }

    /** {@code parse} throws {@link IllegalArgumentException} for a text that it does not take. */
    public <T> Optional<T> get(String key, Function<String, T> parse) {
        try {
            return Optional.ofNullable(values.getProperty(key)).map(parse);
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    public Optional<Double> number(String key, double least, double most) {
        return get(key, Double::valueOf).filter(x -> !x.isNaN()).map(x -> Math.max(least, Math.min(x, most)));
    }

    public void put(String key, Object value) {
        values.setProperty(key, value.toString());
        pause.playFromStart();
    }

    /** Sets a property from the file, and keeps the file up with it. */
    public <T> void bind(String key, Property<T> property, Function<String, T> parse) {
        get(key, parse).ifPresent(property::setValue);
        property.addListener((observable, before, after) -> put(key, after));
    }

    /** Writes now what would be written in a moment. A home that cannot be written only means that nothing is kept. */
    public void write() {
        pause.stop();
        Properties copy = new Properties();
        copy.putAll(values);
        disk.run(
                () -> {
                    Files.createDirectories(folder);
                    AtomicFile.write(file, out -> copy.store(new OutputStreamWriter(out, UTF_8), "Cosquare"));
                },
                failure -> {});
    }
}
