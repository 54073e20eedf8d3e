/**
 * The text of a protocol: a tree of YAML nodes that each know their place in the file. {@link
 * org.tragus.protocols.yaml.Problems} collects the mistakes that are found in it, so that all are reported at once.
 */
@NullMarked
package org.tragus.protocols.yaml;

import org.jspecify.annotations.NullMarked;
