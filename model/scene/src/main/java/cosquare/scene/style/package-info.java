/** What formulas and pictures share: colours with a meaning, and the keys of parts. */
@NullMarked
package cosquare.scene.style;

import org.jspecify.annotations.NullMarked;
