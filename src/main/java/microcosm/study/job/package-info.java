/** Long jobs: numbered tasks whose results stream to disk, resume, and split into shards. */
@NullMarked
package microcosm.study.job;

import org.jspecify.annotations.NullMarked;
