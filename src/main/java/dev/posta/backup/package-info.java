/**
 * A data folder and a site's own files in one zip file, and back. A backup is taken while the
 * service runs, and neither it nor a restore leaves half a result.
 */
@NullMarked
package dev.posta.backup;

import org.jspecify.annotations.NullMarked;
