package cosquare.scene.figure;

/** The centre of a picture and half its shorter side, in radii of the unit circle, so for a page of any size. */
public record Framing(double x, double y, double radius) {
    public static Framing of(Viewport view) {
        Pixel centre = view.page().centre();
        return new Framing(
                (centre.x() - view.origin().x()) / view.scale(),
                (view.origin().y() - centre.y()) / view.scale(),
                Math.max(1, Math.min(view.width(), view.height())) / 2 / view.scale());
    }

    /** This part of the plane on the page of another view. */
    public Viewport on(Viewport view) {
        double wanted = Math.min(view.width(), view.height()) / 2 / radius;
        double scale = view.zoomed(wanted / view.scale(), view.origin()).scale();
        Pixel centre = view.page().centre();
        Pixel origin = new Pixel(centre.x() - x * scale, centre.y() + y * scale);
        return new Viewport(view.width(), view.height(), origin, scale, view.logSlope());
    }
}
