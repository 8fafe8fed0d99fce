package cosquare.app.tools;

import cosquare.app.Desktop;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.stage.Stage;
import javafx.stage.Window;

/**
 * The time from the start of a JVM to the frame after: an empty JavaFX window; Cosquare's window; and its first answer.
 * Arguments are passed to the JVMs that run Cosquare.
 */
public final class StartTimes {
    private static final int RUNS = 7;

    private StartTimes() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        for (String goal : List.of("empty", "window", "answer")) {
            List<Integer> millis = new ArrayList<>();
            for (int run = 0; run < RUNS; run++) {
                List<String> command = new ArrayList<>(List.of(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString()));
                command.addAll(goal.equals("empty") ? List.of() : List.of(arguments));
                command.addAll(List.of("-cp", System.getProperty("java.class.path"), Child.class.getName(), goal));
                Process child = new ProcessBuilder(command)
                        .redirectError(ProcessBuilder.Redirect.DISCARD)
                        .start();
                millis.add(Integer.parseInt(
                        new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip()));
                child.waitFor();
            }
            Collections.sort(millis);
            System.out.printf("%-7s %d ms, the median of %d%n", goal, millis.get(RUNS / 2), RUNS);
        }
    }

    /** One start. It prints its time and halts. */
    public static final class Child {
        private Child() {}

        public static void main(String[] arguments) {
            if (arguments[0].equals("empty")) {
                Platform.startup(() -> {
                    Stage stage = new Stage();
                    stage.setScene(new Scene(new Label(), 1280, 720));
                    stage.show();
                    stopWhen(() -> true);
                });
                return;
            }
            Thread watcher = new Thread(() -> watch(arguments[0].equals("answer")));
            watcher.start();
            Desktop.open(null);
        }

        private static void watch(boolean answered) {
            for (int tries = 0; tries < 1000; tries++) {
                try {
                    Thread.sleep(50);
                    Platform.runLater(() -> stopWhen(() -> Window.getWindows().stream()
                            .anyMatch(window -> !answered
                                    || (window.getScene().lookup("#certainty") instanceof Labeled badge
                                            && "Proved".equals(badge.getText())))));
                    return;
                } catch (IllegalStateException notStartedYet) {
                    // JavaFX is not up.
                } catch (InterruptedException stopped) {
                    return;
                }
            }
        }

        private static void stopWhen(BooleanSupplier reached) {
            new AnimationTimer() {
                private int frames;

                @Override
                public void handle(long now) {
                    if (reached.getAsBoolean() && ++frames == 2) {
                        long time = System.currentTimeMillis();
                        System.out.println(
                                time - ManagementFactory.getRuntimeMXBean().getStartTime());
                        Runtime.getRuntime().halt(0);
                    }
                }
            }.start();
        }
    }
}
