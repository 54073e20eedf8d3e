/**
 * The flags that commands of several topics share, each group as a picocli mixin. It also parses the quantities, paths
 * and constants in flags.
 */
@NullMarked
package org.tragus.app.cli.option;

import org.jspecify.annotations.NullMarked;
