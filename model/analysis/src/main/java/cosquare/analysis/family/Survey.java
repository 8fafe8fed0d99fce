package cosquare.analysis.family;

import cosquare.algebra.number.Coordinates;
import java.util.Map;

/** The forms of a family, found in floating point. */
public sealed interface Survey permits Sweep, FormMap {
    /** Throws {@link Refusal} for a bad entry, or an order that is too large. */
    static Survey of(Family family) {
        return family.isMap() ? FormMap.of(family, FormMap.finest(family)) : Sweep.of(family);
    }

    Family family();

    /**
     * The values of the letters for a pointer at a place. They are those of a change of form, if one is within reach. It may
     * take a moment.
     *
     * @param reach as a share of the axis
     */
    Map<String, Parameter> snapped(Coordinates place, double reach);
}
