/** Internal: a derivation as steps, whoever tells it. */
@NullMarked
package cosquare.model.internal.story;

import org.jspecify.annotations.NullMarked;
