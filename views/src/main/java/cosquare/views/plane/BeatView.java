package cosquare.views.plane;

import cosquare.scene.figure.BeatPicture;
import cosquare.views.shell.Controls;
import cosquare.views.tex.PictureView;
import cosquare.views.theme.Appearance;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.scene.layout.Region;

/** Shows the picture of a beat, with the plane itself, which the user can zoom and drag, in the plane's place. */
public final class BeatView extends Region {
    private static final BeatPicture PLANE_ALONE = BeatPicture.of(List.of(BeatPicture.PLANE));

    private final PlaneView plane;
    private final PictureView others;
    private final Set<Object> wantPlaneAlone = new HashSet<>();
    private BeatPicture picture = PLANE_ALONE;
    private double progress = 1;

    BeatView(Appearance appearance, PlaneView plane) {
        this.plane = plane;
        others = Controls.styled(new PictureView(appearance), "result");
        others.setId("step-picture");
        plane.setManaged(false);
        getChildren().addAll(others, plane);
    }

    /** All but the plane. */
    public PictureView others() {
        return others;
    }

    public void show(BeatPicture next) {
        picture = next;
        others.show(shown());
    }

    public void setProgress(double next) {
        progress = next;
        others.setProgress(next);
        placePlane();
    }

    /** The plane has all the room while anyone wants it to. */
    public void setPlaneAlone(Object who, boolean wanted) {
        if (wanted ? wantPlaneAlone.add(who) : wantPlaneAlone.remove(who)) {
            show(picture);
        }
    }

    private BeatPicture shown() {
        return wantPlaneAlone.isEmpty() ? picture : PLANE_ALONE;
    }

    private void placePlane() {
        Optional<BeatPicture.Placed> placed = shown().planeIn(others.space(), progress);
        plane.setVisible(placed.filter(part -> part.opacity() > 0).isPresent());
        placed.ifPresent(part -> {
            plane.resizeRelocate(
                    part.box().x(),
                    part.box().y(),
                    part.box().width(),
                    part.box().height());
            plane.setFade(part.opacity());
        });
    }

    @Override
    protected double computeMinHeight(double width) {
        return 0;
    }

    @Override
    protected double computePrefHeight(double width) {
        return 0;
    }

    @Override
    protected void layoutChildren() {
        others.resize(getWidth(), getHeight());
        placePlane();
    }
}
