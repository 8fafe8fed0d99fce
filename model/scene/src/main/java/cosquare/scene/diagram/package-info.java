/** The pictures of a derivation that are not the plane: a table of pairings, its arrows, and a list of candidates. */
@NullMarked
package cosquare.scene.diagram;

import org.jspecify.annotations.NullMarked;
