/** Experiment, protocol and community files: TOML to records, overrides, and run.toml. */
@NullMarked
package microcosm.io.settings;

import org.jspecify.annotations.NullMarked;
