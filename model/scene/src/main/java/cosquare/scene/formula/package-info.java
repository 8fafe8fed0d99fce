/**
 * Mathematics as a value. A {@link Formula} is made from a template ({@link Formula#of(String, Object...)}), from numbers
 * and matrices ({@link Numbers}, {@link RootNames}), from blocks ({@link Blocks}) or from other formulas ({@link Compose}).
 * It stays a tree while it is measured ({@link Extent}) and broken into lines ({@link LineBreaks}), and is printed last.
 */
@NullMarked
package cosquare.scene.formula;

import org.jspecify.annotations.NullMarked;
