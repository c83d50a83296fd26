/**
 * What an editor of mappings needs: the result of unsaved text, completion, and saving behind the
 * mapping's tests. Each call gets the whole text.
 */
@NullMarked
package dev.posta.authoring.workbench;

import org.jspecify.annotations.NullMarked;
