package cosquare.app.tools;

import cosquare.app.Desktop;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.stage.Stage;
import javafx.stage.Window;

/**
 * The time from the start of a JVM until an empty JavaFX window is mapped, until Cosquare's is, and until the frame after its first answer.
 * The two programs take turns. Arguments are passed to the JVMs that run Cosquare.
 */
public final class StartTimes {
    private static final int RUNS = 7;

    private StartTimes() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Map<String, List<Integer>> millis = new LinkedHashMap<>();
        for (int run = 0; run < 2 * RUNS; run++) {
            List<String> command = new ArrayList<>(List.of(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString()));
            command.addAll(run % 2 == 0 ? List.of() : List.of(arguments));
            command.addAll(List.of(
                    "-cp",
                    System.getProperty("java.class.path"),
                    Child.class.getName(),
                    run % 2 == 0 ? "empty" : "answer"));
            long started = System.currentTimeMillis();
            Process child = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            for (String line : new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList()) {
                String[] parts = line.split(" ", -1);
                millis.computeIfAbsent(parts[0], goal -> new ArrayList<>())
                        .add((int) (Long.parseLong(parts[1]) - started));
            }
            child.waitFor();
        }
        millis.forEach((goal, times) -> System.out.printf(
                "%-7s %d ms, the median of %d%n",
                goal, times.stream().sorted().toList().get(times.size() / 2), times.size()));
    }

    /** One start. It prints the clock at each goal, and halts. */
    public static final class Child {
        private Child() {}

        public static void main(String[] arguments) {
            boolean empty = arguments[0].equals("empty");
            Window.getWindows().addListener((InvalidationListener) windows -> {
                Window window = Window.getWindows().get(0);
                // Both are timed when the JavaFX thread is next free after showing the window.
                Platform.runLater(() -> {
                    System.out.println((empty ? "empty " : "window ") + System.currentTimeMillis());
                    if (empty) {
                        Runtime.getRuntime().halt(0);
                    }
                    stopAtTheAnswer(window);
                });
            });
            if (empty) {
                Platform.startup(() -> {
                    Stage stage = new Stage();
                    stage.setScene(new Scene(new Label(), 1280, 720));
                    stage.show();
                });
            } else {
                Desktop.open(null);
            }
        }

        private static void stopAtTheAnswer(Window window) {
            new AnimationTimer() {
                private int frames;

                @Override
                public void handle(long now) {
                    if (window.getScene().lookup("#certainty") instanceof Labeled badge
                            && "Proved".equals(badge.getText())
                            && ++frames == 2) {
                        System.out.println("answer " + System.currentTimeMillis());
                        Runtime.getRuntime().halt(0);
                    }
                }
            }.start();
        }
    }
}
