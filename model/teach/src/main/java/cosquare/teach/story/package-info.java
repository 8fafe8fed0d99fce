/** A derivation as steps, whoever tells it. */
@NullMarked
package cosquare.teach.story;

import org.jspecify.annotations.NullMarked;
