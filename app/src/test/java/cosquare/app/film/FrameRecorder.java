package cosquare.app.film;

import cosquare.app.state.Playback;
import java.awt.image.BufferedImage;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.SnapshotParameters;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;

/**
 * Films a part of the window by scrubbing through the derivation, so no frame is dropped on a slow machine. Its methods
 * block: call them off the JavaFX thread, and interrupt that thread to cancel.
 */
public final class FrameRecorder {

    private static final long POLL_MILLIS = 5;
    private static final int POLLS = 24_000;

    private final Node subject;
    private final Playback playback;

    public FrameRecorder(Node subject, Playback playback) {
        this.subject = subject;
        this.playback = playback;
    }

    /** The picture at a position of the playback, once its step has been built. */
    public BufferedImage frame(double position) throws InterruptedException {
        Platform.runLater(() -> playback.scrub(position));
        await(playback::isReady);
        WritableImage image = onFxThread(() -> {
            // New text can change the layout, which in turn asks the canvases to paint.
            for (int pass = 0; pass < 2; pass++) {
                subject.getScene().getRoot().applyCss();
                subject.getScene().getRoot().layout();
            }
            SnapshotParameters paper = new SnapshotParameters();
            paper.setFill(subject.getScene().getFill());
            return subject.snapshot(paper, null);
        });
        return pixels(image);
    }

    /** A snapshot in the form that ImageIO writes. */
    public static BufferedImage pixels(WritableImage image) {
        int width = (int) image.getWidth();
        int height = (int) image.getHeight();
        int[] pixels = new int[width * height];
        image.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
        BufferedImage frame = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        frame.setRGB(0, 0, width, height, pixels, 0, width);
        return frame;
    }

    /** Waits, for two minutes at most, until a condition holds on the JavaFX thread. */
    public static void await(Callable<Boolean> condition) throws InterruptedException {
        for (int poll = 0; !onFxThread(condition); poll++) {
            if (poll == POLLS) {
                throw new IllegalStateException("the window did not become ready");
            }
            Thread.sleep(POLL_MILLIS);
        }
    }

    /** Runs something on the JavaFX thread, and waits for its value. */
    public static <T> T onFxThread(Callable<T> action) throws InterruptedException {
        FutureTask<T> task = new FutureTask<>(action);
        if (Platform.isFxApplicationThread()) {
            task.run();
        } else {
            Platform.runLater(task);
        }
        try {
            return task.get();
        } catch (ExecutionException e) {
            throw new IllegalStateException(e.getCause());
        }
    }
}
