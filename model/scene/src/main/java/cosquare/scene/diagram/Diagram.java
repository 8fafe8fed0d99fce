package cosquare.scene.diagram;

import cosquare.scene.figure.Picture;

/** A picture that moves, during a beat, from one state to the next. */
public interface Diagram extends Picture {
    /** Its last state, for a beat in which it does not change. */
    Diagram atRest();
}
