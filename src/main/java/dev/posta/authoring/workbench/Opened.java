package dev.posta.authoring.workbench;

import java.util.Map;

/**
 * A mapping's text, to be edited.
 *
 * @param version what a save must be based on; empty while the site has no such file
 * @param origin {@code site}, {@code shipped} or {@code new}
 * @param samples the inputs of its tests that are text, by file name
 */
public record Opened(
    String mapping, String text, String version, String origin, Map<String, String> samples) {}
