/**
 * Changes the files in a site's folder of mappings on a user's behalf. No path leaves that folder,
 * and no edit overwrites a newer one.
 */
@NullMarked
package dev.posta.authoring.site;

import org.jspecify.annotations.NullMarked;
