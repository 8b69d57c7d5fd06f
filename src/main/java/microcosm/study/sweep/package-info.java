/** Sweeps of an experiment over grids, random draws and Latin hypercubes. */
@NullMarked
package microcosm.study.sweep;

import org.jspecify.annotations.NullMarked;
