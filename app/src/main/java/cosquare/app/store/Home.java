package cosquare.app.store;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The folders for settings, and for the state to recover. They are one, except on Linux. */
public record Home(Path settings, Path state) {
    public static Home in(Path folder) {
        return new Home(folder, folder);
    }

    /** The platform's usual places, unless the variable COSQUARE_HOME names another. */
    public static Home usual() {
        return of(System.getProperty("os.name"), Path.of(System.getProperty("user.home")), System.getenv());
    }

    static Home of(String system, Path user, Map<String, String> environment) {
        Function<String, Optional<Path>> variable = name -> Optional.ofNullable(environment.get(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
        // The XDG Base Directory Specification has a relative path ignored.
        BiFunction<String, String, Path> xdg = (name, otherwise) -> variable.apply(name)
                .filter(Path::isAbsolute)
                .orElse(user.resolve(otherwise))
                .resolve("cosquare");
        String name = system.toLowerCase(Locale.ROOT);
        return variable.apply("COSQUARE_HOME").map(Home::in).orElseGet(() -> {
            if (name.startsWith("windows")) {
                return in(variable.apply("APPDATA")
                        .orElse(user.resolve("AppData/Roaming"))
                        .resolve("Cosquare"));
            }
            return name.startsWith("mac")
                    ? in(user.resolve("Library/Application Support/Cosquare"))
                    : new Home(xdg.apply("XDG_CONFIG_HOME", ".config"), xdg.apply("XDG_STATE_HOME", ".local/state"));
        });
    }
}
